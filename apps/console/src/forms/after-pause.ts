import { useEffect, useState } from 'react';

/** The value as it was when it last stayed the same for `pauseMs`. */
export function useAfterPause<Value>(value: Value, pauseMs: number): Value {
  const [paused, setPaused] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(value), pauseMs);
    return () => clearTimeout(timer);
  }, [value, pauseMs]);
  return paused;
}
