import type { Handover } from '../api/schema';
import { day, usd } from '../model/format';
import type { CharterDecision } from '../model/plan';
import type { Column } from '../ui/parts';

const ACTIONS = {
  CHARTER_IN: 'Charter in',
  REDELIVER: 'Redeliver',
  CHARTER_OUT: 'Charter out',
  TAKE_BACK: 'Take back',
};

export const decisionTitle = (decision: CharterDecision) =>
  `${ACTIONS[decision.action]} ${decision.ships} × ${decision.shipType}`;

const handoverText = (ship: Handover) =>
  [
    `${ship.vessel}${ship.extension ? ', extended' : ship.port ? ` at ${ship.port}` : ''} on ${day(ship.day)}`,
    ship.lastVoyage && `after ${ship.lastVoyage}`,
    ship.firstVoyage && `for ${ship.firstVoyage}`,
  ]
    .filter(Boolean)
    .join(', ');

export const decisionColumns: Column<CharterDecision>[] = [
  {
    head: 'Decision',
    cell: (decision) => (
      <>
        <strong>{decisionTitle(decision)}</strong>
        {decision.handovers.map((ship) => (
          <span key={ship.vessel} className="quiet handover">
            {handoverText(ship)}
          </span>
        ))}
      </>
    ),
  },
  { head: 'Give notice by', cell: (decision) => day(decision.noticeDate) },
  { head: 'From', cell: (decision) => day(decision.effectiveDate) },
  { head: 'Until', cell: (decision) => (decision.untilDate ? day(decision.untilDate) : '–') },
  {
    head: 'Hire',
    cell: ({ costUsd }) => (costUsd === 0 ? '–' : costUsd < 0 ? `${usd(-costUsd)} income` : usd(costUsd)),
    figures: true,
  },
];
