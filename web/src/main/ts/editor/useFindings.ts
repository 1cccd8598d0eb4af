import { useEffect, useState } from 'react';
import { asProblem, send, type Problem } from '../api/client';
import type { InputError } from '../api/types';
import { bodyOf, type CaseFormat, type Row, type Tables } from './tables';

export interface Finding extends InputError {
  tone: 'bad' | 'attention';
  /** The row itself, which keeps the finding when rows above it are removed. */
  about: Row | undefined;
}

const PAUSE_MS = 500;

/** What the server says of the tables, asked whenever typing pauses. */
export function useFindings(base: string, tables: Tables, format: CaseFormat) {
  const [checked, setChecked] = useState<{ tables: Tables; findings: Finding[]; problem?: Problem }>();
  useEffect(() => {
    let wanted = true;
    const placed = (tone: Finding['tone']) => (found: InputError) => ({
      ...found,
      tone,
      about: found.file && found.row ? tables[found.file]?.[found.row - 1] : undefined,
    });
    const timer = setTimeout(() => {
      send<{ errors: InputError[]; warnings: InputError[] }>('POST', `${base}/check`, bodyOf(tables, format)).then(
        ({ errors, warnings }) =>
          wanted &&
          setChecked({ tables, findings: [...errors.map(placed('bad')), ...warnings.map(placed('attention'))] }),
        (failure: unknown) => wanted && setChecked({ tables, findings: [], problem: asProblem(failure) }),
      );
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [base, tables, format]);
  return { findings: checked?.findings ?? [], checking: checked?.tables !== tables, problem: checked?.problem };
}

export const worst = (findings: Finding[]) => findings.find((each) => each.tone === 'bad')?.tone ?? findings[0]?.tone;

/** The reader's messages follow a place, and so begin in lower case. */
export const sentence = (message: string) =>
  message.charAt(0).toUpperCase() + message.slice(1) + (/[.?]$/.test(message) ? '' : '.');
