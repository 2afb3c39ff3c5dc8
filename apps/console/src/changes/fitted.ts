import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/**
 * Counts up from 0 until no table inside the element is wider than its room, or until `most`.
 * It starts again when the element's width or `content` changes.
 */
export function useStepsToFit(content: unknown, most: number): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [tried, setTried] = useState({ content, width, steps: 0 });
  const steps = tried.content === content && tried.width === width ? tried.steps : 0;
  useLayoutEffect(() => {
    const resizing = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (element.current) resizing.observe(element.current);
    return () => resizing.disconnect();
  }, []);
  useLayoutEffect(() => {
    const tables = [...(element.current?.querySelectorAll('.scroller') ?? [])];
    const isTooWide = tables.some(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth);
    if (isTooWide && steps < most) setTried({ content, width, steps: steps + 1 });
  }, [content, width, steps, most]);
  return [element, steps];
}
