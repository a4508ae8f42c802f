export interface Throttle {
  /** Asks for the action: at once if it has rested long enough, otherwise when it has. */
  request(): void;
  /** Does the action now if it is waiting. */
  flush(): void;
  cancel(): void;
}

/** `action` returns how many milliseconds to rest after it. */
export function throttle(action: () => number): Throttle {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting = false;
  const cancel = () => {
    clearTimeout(timer);
    [timer, waiting] = [undefined, false];
  };
  const flush = () => {
    const due = waiting;
    cancel();
    if (due) timer = setTimeout(flush, action()).unref();
  };
  const request = () => {
    waiting = true;
    if (!timer) flush();
  };
  return { request, flush, cancel };
}
