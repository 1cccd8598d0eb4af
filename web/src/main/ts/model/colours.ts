import type { Design } from './plan';

// From Okabe and Ito's and Paul Tol's palettes, which stay apart under the common kinds of colour blindness.
// Colour is never the only cue: services are also numbered, and states also named.
export const BLUE = '#0072b2';
export const VERMILION = '#d55e00';
export const GREEN = '#009e73';
export const GREY = '#8795a1';
const PALETTE = [BLUE, VERMILION, GREEN, '#332288', '#cc79a7', '#c98a00', '#882255', '#3aa0d8'];

/** Beyond this, no palette tells services apart, so they take the colour of their ship type. */
export const MANY_SERVICES = 24;

const nthColour = (index: number) => PALETTE[index % PALETTE.length] ?? GREY;

/** The most used type comes first, so that most of a crowded map is a calm blue. */
export const shipTypeColours = (design: Design) =>
  design.fleet
    .filter((use) => use.deployed > 0)
    .sort((a, b) => b.deployed - a.deployed)
    .map((use, rank) => ({ label: use.shipType, colour: nthColour(rank) }));

export function serviceColour(design: Design, index: number): string {
  return design.services.length > MANY_SERVICES
    ? (shipTypeColours(design).find((type) => type.label === design.services[index]?.shipType)?.colour ?? GREY)
    : nthColour(index);
}
