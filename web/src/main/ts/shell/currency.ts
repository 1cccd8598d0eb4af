import { useLoaded } from '../api/hooks';
import type { SettingsSheet as Settings } from '../api/schema';
import type { CaseStatus } from '../api/types';
import { showCurrency } from '../model/format';

/** Makes every amount of the views below appear in the open case's currency. */
export function useCurrency(status: CaseStatus | undefined) {
  const sheet = useLoaded<Settings>(status ? `/cases/${status.id}/settings` : null, String(status?.revision));
  showCurrency(sheet.data?.settings.find((setting) => setting.key === 'currency')?.value ?? 'USD');
}
