import { number, percent } from '../model/format';
import type { Design } from '../model/plan';
import { Card, Table } from '../ui/parts';

/** What fills each service's ships, the passages that they pay for, and their CII. Nothing, for a design without any of these. */
export function ShipLimits({ design }: { design: Design }) {
  const limited = design.services.some((service) => service.limits.length > 1);
  const rated = design.services.some((service) => service.cii != null);
  const paysPassages = design.costs.passageFeesUsd > 0 && design.services.some((service) => passages(service) !== '');
  if (!limited && !rated && !paysPassages) return null;
  const columns = [
    { shown: true, head: 'Service', cell: (service: Service) => service.name ?? service.calls.join(', ') },
    { shown: limited, head: 'Fullest in', cell: fullness },
    { shown: paysPassages, head: 'By way of', cell: (service: Service) => passages(service) || '–' },
    { shown: rated, head: 'CII', cell: rating },
  ];
  return (
    <Card title="The ships’ limits, passages and ratings">
      <Table tall label="Ship limits" rows={design.services} columns={columns.filter((column) => column.shown)} />
    </Card>
  );
}

type Service = Design['services'][number];

/** The limit that binds comes first. */
const fullness = (service: Service) =>
  service.limits
    .toSorted((a, b) => b.utilisation - a.utilisation)
    .map((use) => `${use.limit} ${percent(use.utilisation)}`)
    .join(', ');

const passages = (service: Service) =>
  service.legs
    .filter((leg) => leg.via.length > 0)
    .map((leg) => `${leg.via.join(' + ')} (to ${leg.to})`)
    .join(', ');

/** This year's rating, and each year in which it changes. */
function rating({ cii }: Service): string {
  if (cii == null) return '–';
  const changes = cii.years.filter((year, i) => year.rating !== cii.years[i - 1]?.rating);
  return changes.map((year) => `${year.rating} from ${year.year}`).join(', ') || number(cii.attained);
}
