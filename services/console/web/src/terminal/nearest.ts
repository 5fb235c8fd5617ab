import type { Candidate, GrantRequest, Ticket } from "./messages";

/** How long a measurement counts, since a viewer may move. */
const DELAY_LIFETIME_MS = 600_000;
/** How much longer than for the fastest edge a terminal waits for the provider's choice to answer. */
const CHOICE_PATIENCE_MS = 100;
/** How long any edge gets. */
const PING_PATIENCE_MS = 3000;
const MAX_CANDIDATES = 8;

/** Whether a round trip is longer than another by more than chance would make it. */
const slower = (a: number, b: number) => a > 1.5 * b + 20;

/** Measures the edges that a provider lists, and asks for the fastest. */
export class Nearest {
  readonly #delays = new Map<string, { ms: number; at: number }>();

  constructor(private readonly ask: (request: GrantRequest) => Promise<Ticket>) {}

  /** Only a provider that has listed candidates is told of delays, since one of the first release would refuse the field. */
  async subscribe(request: GrantRequest): Promise<Ticket> {
    const ticket = await this.ask(request);
    const candidates = ticket.candidates?.slice(0, MAX_CANDIDATES) ?? [];
    if (candidates.length < 2) return ticket;
    for (const [edge, { at }] of this.#delays) if (Date.now() - at > DELAY_LIFETIME_MS) this.#delays.delete(edge);
    await this.#measure(candidates, ticket.edge);

    const tripTo = ({ edge }: { edge: string }) => this.#delays.get(edge)?.ms ?? PING_PATIENCE_MS;
    const fastest = candidates.reduce((best, other) => (tripTo(other) < tripTo(best) ? other : best));
    if (!slower(tripTo(ticket), tripTo(fastest))) return ticket;
    const delays = candidates
      .filter(({ edge }) => this.#delays.has(edge))
      .map((candidate) => ({ edge: candidate.edge, micros: Math.ceil(1000 * tripTo(candidate)) }));
    return this.ask({ ...request, edge: fastest.edge, delays }).catch(() => ticket);
  }

  /** Returns once the provider's choice has answered, or is clearly slower than another. The rest go on meanwhile. */
  async #measure(candidates: Candidate[], chosen: string): Promise<void> {
    const began = performance.now();
    const fresh = candidates.filter(({ edge }) => !this.#delays.has(edge));
    const awaited = fresh.some(({ edge }) => edge === chosen);
    const measuring = new Promise<unknown>((finish) => {
      const pings = fresh.map(async (candidate) => {
        if (!(await this.#ping(candidate))) return;
        setTimeout(finish, candidate.edge === chosen ? 0 : performance.now() - began + CHOICE_PATIENCE_MS);
      });
      void Promise.all(pings).then(finish);
    });
    if (!awaited) return;
    await measuring;
    // Half of this has gone on the connection.
    if (!this.#delays.has(chosen)) this.#note(chosen, (performance.now() - began) / 2);
  }

  /**
   * Takes the better of two round trips, since the first also opens the connection. An edge that does not
   * answer counts as very slow. Edges of every release have /healthz, which a page may time but not read.
   */
  async #ping({ edge, url }: Candidate): Promise<boolean> {
    const signal = AbortSignal.timeout(PING_PATIENCE_MS);
    let best = PING_PATIENCE_MS;
    try {
      if (!/^https?:\/\/[^?#]+$/.test(url)) return false;
      for (let tries = 0; tries < 2; tries++) {
        const asked = performance.now();
        await fetch(`${url.replace(/\/+$/, "")}/healthz`, {
          method: "HEAD",
          mode: "no-cors",
          cache: "no-store",
          credentials: "omit",
          referrerPolicy: "no-referrer",
          signal,
        });
        best = Math.min(best, performance.now() - asked);
      }
      return true;
    } catch {
      return false;
    } finally {
      this.#note(edge, best);
    }
  }

  #note(edge: string, ms: number): void {
    this.#delays.set(edge, { ms, at: Date.now() });
  }
}
