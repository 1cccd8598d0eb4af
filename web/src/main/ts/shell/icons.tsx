const PATHS = {
  today: 'M4 6h16v15H4zM4 10.5h16M8 3v5M16 3v5M9 15.5l2 2 4-4',
  network:
    'M5 17a2 2 0 1 0 .01 0M18 3a2 2 0 1 0 .01 0M19 15a2 2 0 1 0 .01 0M6.4 17.5 16.6 6.5M7 18.7l10-1.4M18.2 7l.6 8',
  timetable: 'M3 6h9M8 12h13M5 18h10',
  demand: 'M3 4v16h18M7 15l4-5 3 3 6-7',
  versions: 'M12 3l9 5-9 5-9-5zM3 12.5l9 5 9-5M3 16.5l9 5 9-5',
  scorecard: 'M5 4h14v17H5zM9 4V2.5h6V4M8.5 13l2.5 2.5 4.5-5.5',
  fleet: 'M2 14h20l-3 6H5zM6 14V9h8v5M10 9v5M17 14V5h2v9',
  'what-if': 'M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 .01 0M9 15a2 2 0 1 0 .01 0',
  scenarios: 'M6 3v18M6 15c0-6 12-2 12-9M15 8l3-3 3 3',
  studies: 'M5 20v-8M12 20V4M19 20V9',
  case: 'M3 5h18v14H3zM3 10h18M3 14.5h18M9 5v14',
  admin: 'M12 3l8 3v6c0 4.5-3.5 7.5-8 9-4.5-1.5-8-4.5-8-9V6z',
  data: 'M12 16V4M7 9l5-5 5 5M4 16v4h16v-4',
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

export const Brand = () => (
  <span className="brand">
    <img src="favicon.svg" alt="" />
    feedernet
  </span>
);
