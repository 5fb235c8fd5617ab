import { useEffect, useState } from "preact/hooks";
import { describe } from "../terminal/errors";

const POLL_MS = 1500;
const REFRESH = "edgepact-refresh";

/** Makes every poll ask again now. */
export const refresh = () => void dispatchEvent(new Event(REFRESH));

/** Keeps a value fresh while the page is in view. It starts over when the key changes, and keeps the last value on a failure. */
export function usePoll<T>(key: string, load: () => Promise<T>): { value?: T; error?: string } {
  const [state, setState] = useState<{ value?: T; error?: string }>({});
  useEffect(() => {
    let timer = 0;
    let turn = 0;
    const poll = async () => {
      clearTimeout(timer);
      const mine = ++turn;
      const next = await load().then(
        (value) => ({ value, error: undefined }),
        (error) => ({ error: describe(error) }),
      );
      if (mine !== turn) return;
      setState((last) => ({ ...last, ...next }));
      if (!document.hidden) timer = setTimeout(poll, POLL_MS);
    };
    void poll();
    addEventListener(REFRESH, poll);
    document.addEventListener("visibilitychange", poll);
    return () => {
      turn++;
      clearTimeout(timer);
      removeEventListener(REFRESH, poll);
      document.removeEventListener("visibilitychange", poll);
    };
  }, [key]);
  return state;
}

export interface Action {
  busy: boolean;
  error?: string;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Runs one piece of work at a time, and keeps why it failed. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const run = async (work: () => Promise<unknown>) => {
    if (state.busy) return;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: describe(error) });
    }
  };
  return { ...state, run };
}

/** Returns the parts of the path after "#/". */
export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const changed = () => setHash(location.hash);
    addEventListener("hashchange", changed);
    return () => removeEventListener("hashchange", changed);
  }, []);
  // The parts go into the paths of requests.
  return hash.split("/").filter((part) => /^[\w-]+$/.test(part));
}

/**
 * State that lasts as long as the tab. Unlike a cookie it belongs to one port, so pages that an
 * edge on the same host serves cannot use it.
 */
export function useTabState<T>(key: string): [T | undefined, (value?: T) => void] {
  const [value, setValue] = useState<T | undefined>(
    () => JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined,
  );
  const store = (next?: T) => {
    sessionStorage.setItem(key, JSON.stringify(next ?? null));
    setValue(next);
  };
  return [value, store];
}
