import { span } from '../model/format';
import type { Period, Plan } from '../model/plan';
import { Choice } from '../ui/parts';

export function PeriodSwitch({
  plan,
  period,
  onChange,
}: {
  plan: Plan;
  period: Period;
  onChange: (start: string) => void;
}) {
  if (plan.periods.length < 2) return null;
  const years = plan.periods.length > 5;
  const options = plan.periods.map(({ start, weeks }) => ({
    value: start,
    label: span(start, weeks) + (years ? `, ${start.slice(0, 4)}` : ''),
  }));
  return <Choice label="Period" value={period.start} options={options} onChange={onChange} />;
}
