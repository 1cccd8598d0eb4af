import { useState, type ReactNode } from 'react';
import { Icon } from '../shell/icons';

interface Props {
  label: string;
  accept: string;
  busy: boolean;
  onFile: (file: File) => void;
  children: ReactNode;
}

/** Takes a file by drag and drop, or from the browser's dialog by click or keyboard. */
export function DropZone({ label, accept, busy, onFile, children }: Props) {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null) => {
    if (files?.[0] && !busy) onFile(files[0]);
  };
  return (
    <label
      className={over ? 'drop over' : 'drop'}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files);
      }}
    >
      <input
        type="file"
        aria-label={label}
        accept={accept}
        disabled={busy}
        onChange={(event) => {
          take(event.target.files);
          event.target.value = '';
        }}
      />
      {busy ? <span className="spinner" /> : <Icon name="data" />}
      <strong>{label}</strong>
      <span className="quiet">{children}</span>
    </label>
  );
}
