import { useLayoutEffect, useRef, type RefObject } from 'react';

/** The value of the last render, for listeners and clean-ups that outlive it. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
