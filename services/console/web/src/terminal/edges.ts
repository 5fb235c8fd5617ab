import { Corrupt, describe, Problem, Unusable } from "./errors";
import { type GrantRequest, isProvider, type Key, type Ticket } from "./messages";
import { Nearest } from "./nearest";
import { pause, Session } from "./session";

/** The provider is asked to stand in when no edge is left after the grace, or once after the longest search. */
const EDGE_GRACE_MS = 8_000;
const LONGEST_SEARCH_MS = 15_000;

/** Keeps a session for each content, and moves to another edge when one fails, or else to the provider. */
export class Edges {
  readonly #sessions = new Map<string, Session>();
  readonly #subscribing = new Map<string, Promise<Session>>();
  /** The edges that failed. It is true for those that sent wrong bytes, which get no second chance. */
  readonly #avoided = new Map<string, boolean>();
  readonly #nearest = new Nearest((request) => this.#ask(request));
  /** Once the provider has had to serve, edges get no more grace. */
  #stoodIn = false;

  constructor(
    private readonly key: Key,
    private readonly subscribe: (request: GrantRequest) => Promise<Response>,
    private readonly patienceMs: number,
    private readonly left: (edge: string, reason: string) => void,
  ) {}

  /** Tries work at one edge after another, until it succeeds or cannot. */
  async try<T>(cid: string, work: (session: Session) => Promise<T>): Promise<T> {
    const began = performance.now();
    let failure = "";
    let providerFailed = false;
    for (let wait = 10; performance.now() - began < this.patienceMs; wait = Math.min(2 * wait, 1000)) {
      let session: Session | undefined;
      try {
        session = await this.#session(cid, performance.now() - began, providerFailed);
        return await work(session);
      } catch (error) {
        if (error instanceof Unusable || (!session && error instanceof Problem && error.final)) throw error;
        if (session) {
          const { edge } = session.ticket;
          failure = `${isProvider(edge) ? "the provider" : `edge ${edge}`}: ${describe(error)}`;
          providerFailed ||= isProvider(edge);
          this.leave(cid, session, error);
        } else {
          // That no edge is left says less than why the last one failed.
          failure ||= describe(error);
          this.#retryFailedEdges();
        }
      }
      await pause(wait);
    }
    throw new Problem(502, "fetch-failed", `no edge delivered within ${this.patienceMs / 1000} s: ${failure}`);
  }

  /** Ends a session that failed. A grant that has run out is not the edge's fault. */
  leave(cid: string, session: Session, cause: unknown): void {
    if (this.#sessions.get(cid) === session) this.#sessions.delete(cid);
    if (cause instanceof Problem && ["grant-expired", "quota-exceeded"].includes(cause.code)) {
      if (session.used || session.expired) return;
    }
    const { edge } = session.ticket;
    if (isProvider(edge)) return;
    if (!this.#avoided.has(edge)) this.left(edge, describe(cause));
    this.#avoided.set(edge, this.#avoided.get(edge) || cause instanceof Corrupt);
  }

  #retryFailedEdges(): void {
    for (const [edge, corrupt] of this.#avoided) if (!corrupt) this.#avoided.delete(edge);
  }

  async #session(cid: string, waitedMs: number, providerFailed: boolean): Promise<Session> {
    const session = this.#sessions.get(cid);
    if (session && !session.expired) return session;
    const pending =
      this.#subscribing.get(cid) ??
      this.#open(cid, waitedMs, providerFailed).finally(() => this.#subscribing.delete(cid));
    this.#subscribing.set(cid, pending);
    return pending;
  }

  async #ask(request: GrantRequest): Promise<Ticket> {
    const response = await this.subscribe(request);
    if (!response.ok) throw Problem.parse(response.status, await response.text());
    return response.json();
  }

  async #ticket(request: GrantRequest, waitedMs: number, providerFailed: boolean): Promise<Ticket> {
    try {
      const ticket = await this.#nearest.subscribe(request);
      return (waitedMs > LONGEST_SEARCH_MS && !providerFailed && (await this.#standIn(request))) || ticket;
    } catch (error) {
      const noneLeft = error instanceof Problem && error.code === "no-edge";
      const own = noneLeft && (this.#stoodIn || waitedMs > EDGE_GRACE_MS) && (await this.#standIn(request));
      if (!own) throw error;
      this.#retryFailedEdges();
      return own;
    }
  }

  /** A back end may drop the field, and a provider of the first release refuses it. */
  async #standIn(request: GrantRequest): Promise<Ticket | undefined> {
    const ticket = await this.#ask({ ...request, from_provider: true }).catch(() => undefined);
    if (!ticket || !isProvider(ticket.edge)) return undefined;
    this.#stoodIn = true;
    return ticket;
  }

  async #open(cid: string, waitedMs: number, providerFailed: boolean): Promise<Session> {
    const request = { cid, terminal: this.key.address, avoid: [...this.#avoided.keys()] };
    const session = new Session(await this.#ticket(request, waitedMs, providerFailed), this.key);
    for (const [other, old] of this.#sessions) if (old.expired) this.#sessions.delete(other);
    this.#sessions.set(cid, session);
    return session;
  }
}
