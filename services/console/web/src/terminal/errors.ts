/** A refusal with an HTTP status and the code of its RFC 9457 problem. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
  ) {
    super(detail);
  }

  /** Whether asking again would get the same answer. */
  get final(): boolean {
    return this.status >= 400 && this.status < 500 && this.status !== 429;
  }

  static parse(status: number, body: string): Problem {
    try {
      const { type, detail } = JSON.parse(body);
      return new Problem(status, type.split(":").at(-1), detail.slice(0, 500));
    } catch {
      return new Problem(status, "unexpected-response", `the server answered with status ${status}`);
    }
  }
}

/** An edge sent bytes that do not match their CID. */
export class Corrupt extends Error {}

/** What the verified blocks themselves show, so that no other edge would help. */
export class Unusable extends Problem {}

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
