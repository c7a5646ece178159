import { useLayoutEffect } from 'preact/hooks';

/** Hears the keys that are not typed into a field and are no shortcut of the browser's. `onKey` says if it took the key. */
export function useKeys(onKey: (key: string) => boolean): void {
  // A plain effect waits for the paint, and a key pressed before it would act on the last render's state.
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const typing = (event.target as Element).matches('input:not([type=checkbox]), select, textarea');
      if ((typing && event.key !== 'Escape') || event.ctrlKey || event.metaKey || event.altKey) return;
      if (onKey(event.key)) event.preventDefault();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  });
}
