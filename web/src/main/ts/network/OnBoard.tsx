import { number, usd } from '../model/format';
import { type LaneCargo, laneLabel, type Stretch } from '../model/lanes';

/** The lanes on one leg, the largest first. */
export function OnBoard(props: { cargo: LaneCargo; stretch: Stretch; onLane: (lane: number) => void }) {
  const leg = props.cargo.services[props.stretch.service]?.legs[props.stretch.leg];
  if (!leg) return null;
  return (
    <div className="on-board">
      <ul aria-label="On board">
        {leg.onBoard
          .toSorted((a, b) => b.teu - a.teu)
          .map(({ lane, teu }) => {
            const ends = props.cargo.lanes[lane - 1];
            return (
              <li key={lane}>
                <button type="button" className="plain-link" onClick={() => props.onLane(lane)}>
                  {ends && laneLabel(ends)}
                </button>
                <span className="figures">{number(teu)}</span>
              </li>
            );
          })}
      </ul>
      <p className="quiet">
        {leg.onBoard.length === 0 && 'The ship sails empty. '}
        {leg.via.length > 0 && `By way of ${leg.via.join(' and ')}. `}
        {(leg.slotUsd ?? 0) >= 0.5 && `One more slot would earn ${usd(leg.slotUsd ?? 0)} a voyage.`}
      </p>
    </div>
  );
}
