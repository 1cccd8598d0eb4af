import { useEffect, useRef } from 'react';

/** For a list whose open item is scrolled into view whenever another is chosen. */
export function useOpenInView(chosen: unknown) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const open = list.current?.querySelector<HTMLElement>('li.open');
    if (
      open &&
      list.current &&
      (open.offsetTop < list.current.scrollTop ||
        open.offsetTop + open.offsetHeight > list.current.scrollTop + list.current.clientHeight)
    ) {
      list.current.scrollTop = open.offsetTop;
    }
  }, [chosen]);
  return list;
}
