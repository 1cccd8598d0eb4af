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

export const decisionColumns: Column<CharterDecision>[] = [
  { head: 'Decision', cell: (decision) => <strong>{decisionTitle(decision)}</strong> },
  { head: 'Give notice by', cell: (decision) => day(decision.noticeDate) },
  { head: 'From', cell: (decision) => day(decision.effectiveDate) },
  { head: 'Until', cell: (decision) => (decision.untilDate ? day(decision.untilDate) : '–') },
  {
    head: 'Hire',
    cell: ({ costUsd }) => (costUsd === 0 ? '–' : costUsd < 0 ? `${usd(-costUsd)} income` : usd(costUsd)),
    figures: true,
  },
];
