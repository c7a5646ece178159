import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { boundsOf } from '../src/inspector/net-style.ts';
import type { NetView } from '../src/inspector/trace.ts';

type Point = { x: number; y: number };

const MARGIN = { x: 56, y: 30 };
const ZOOM = { least: 0.8, most: 8, focused: 2.2 };

/** Pans and zooms the net. Only places are scaled, so that discs and labels keep their size. */
export function useViewport(frame: RefObject<Element | null>, net: NetView) {
  const [size, setSize] = useState({ width: 800, height: 600 });
  const [view, setView] = useState<{ zoom: number; centre?: Point }>({ zoom: 1 });
  const dragged = useRef(false);
  // Measured before the first paint, so that the net does not jump into place.
  useLayoutEffect(() => {
    const element = frame.current as Element;
    const measure = () => element.clientWidth && setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const bounds = boundsOf(net);
  const centre = view.centre ?? { x: bounds.left + bounds.width / 2, y: bounds.top + bounds.height / 2 };
  const scale = {
    x: (view.zoom * (size.width - 2 * MARGIN.x)) / bounds.width,
    y: (view.zoom * (size.height - 2 * MARGIN.y)) / bounds.height,
  };
  const zoomBy = (factor: number, about: Point = { x: 0, y: 0 }) => {
    const zoom = Math.min(ZOOM.most, Math.max(ZOOM.least, view.zoom * factor));
    const shift = 1 - view.zoom / zoom;
    setView({ zoom, centre: { x: centre.x + (about.x / scale.x) * shift, y: centre.y + (about.y / scale.y) * shift } });
  };
  return {
    size,
    zoomBy,
    dragged,
    place: ({ x, y }: Point): Point => ({
      x: (x - centre.x) * scale.x + size.width / 2,
      y: (y - centre.y) * scale.y + size.height / 2,
    }),
    fit: () => setView({ zoom: 1 }),
    focus: ({ x, y }: Point) => setView({ zoom: Math.max(view.zoom, ZOOM.focused), centre: { x, y } }),
    onWheel(event: WheelEvent) {
      event.preventDefault();
      const { left, top } = (frame.current as Element).getBoundingClientRect();
      zoomBy(Math.exp(-event.deltaY / 400), {
        x: event.clientX - left - size.width / 2,
        y: event.clientY - top - size.height / 2,
      });
    },
    onPointerDown(down: PointerEvent) {
      dragged.current = false;
      const move = ({ clientX, clientY }: PointerEvent) => {
        const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
        dragged.current ||= Math.hypot(dx, dy) > 4;
        if (dragged.current)
          setView({ zoom: view.zoom, centre: { x: centre.x - dx / scale.x, y: centre.y - dy / scale.y } });
      };
      addEventListener('pointermove', move);
      addEventListener('pointerup', () => removeEventListener('pointermove', move), { once: true });
    },
  };
}

export type Viewport = ReturnType<typeof useViewport>;
