export { type Connection, connect } from "./connect";
export type { GrantRequest, Ticket } from "./messages";
export { type Options, type Report, Terminal } from "./terminal";
