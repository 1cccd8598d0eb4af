import type { Design } from './plan';

// From Okabe and Ito's and Paul Tol's palettes, which stay apart under the common kinds of colour blindness.
// Colour is never the only cue: services are also numbered, and states also named.
export const BLUE = '#0072b2';
export const VERMILION = '#d55e00';
export const GREEN = '#009e73';
export const GREY = '#8795a1';
const PALETTE = [
  // Darkened where a white number on them needs it.
  ...[BLUE, '#c25400', '#00805d', '#332288', '#b0508a', '#996900', '#882255', '#2a7f8f'],
  // Eight is as many as those palettes tell apart. The rest differ for most eyes.
  ...['#5f7a00', '#7a3fc4', '#c2182b', '#5a3a1a', '#0b4f4a', '#4a63e0', '#a3119b', '#3d4852'],
  ...['#1f5c0f', '#d1246f', '#003f73', '#8a6a5c', '#54104f', '#75709e', '#7d1a0a', '#5c5a14'],
];

/** Beyond this, no palette tells services apart, so they take the colour of their ship type. */
export const MANY_SERVICES = PALETTE.length;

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
