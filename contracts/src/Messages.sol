// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @notice Which escrow a pact belongs to, and which of an order's two budgets pays for it.
enum Kind {
    Holding,
    Task
}

/// @notice One edge's work for one order in one slot: a holding to store or a task to deliver.
/// The provider's signature on it is the registration, the edge's is the commitment.
/// @param seat Which of the order's `maxEdges` places the edge takes in this slot.
/// @param pay A holding's rent, or a task's share of the delivery budget.
/// @param root Merkle root of the items: those held, or for a task the whole catalogue.
/// @param size Bytes under `root`.
struct Pact {
    Kind kind;
    bytes32 order;
    uint40 slot;
    uint16 seat;
    address provider;
    address providerAgent;
    address edge;
    address edgeAgent;
    uint96 pay;
    uint96 deposit;
    bytes32 root;
    uint64 size;
}

/// @notice A provider's leave for one terminal to fetch under one task.
/// @param expiry When the edge stops serving. Receipts stay good until the task's deadline.
struct Grant {
    bytes32 task;
    address terminal;
    uint64 maxBytes;
    uint32 maxRequests;
    uint64 expiry;
    bytes32 nonce;
}

/// @notice A terminal's running total under one grant.
/// @param late How many of `requests` missed the order's deadline.
/// @param start Where in the catalogue's bytes the span received last begins.
/// @param answer Hash of the grant's nonce and the leaf that the nonce picks from that span.
struct Receipt {
    bytes32 grant;
    uint64 delivered;
    uint32 requests;
    uint32 late;
    uint64 start;
    uint32 length;
    bytes32 answer;
}

/// @notice What an edge submits to the shared history.
enum Topic {
    Demand,
    Forecast,
    Holdings
}

/// @notice A buyer's promise to pay one seller for an order's content in one slot, up to `limit`.
struct Trade {
    bytes32 order;
    uint40 slot;
    address buyer;
    address buyerAgent;
    address seller;
    uint96 pricePerGB;
    uint96 limit;
}

/// @notice A trade that goes on from its own slot to `lastSlot`, for any order.
/// @param validators The hash of the wallets that may certify it, or zero if it needs no certificate.
struct Standing {
    Trade trade;
    uint40 lastSlot;
    bytes32 validators;
}

/// @notice A wallet's signature, made by it or by one of its agents.
struct Endorsement {
    address wallet;
    address agent;
    bytes signature;
}

/// @notice The two wallets of a lease, and the keys that sign for them. Their hash is the lease's id.
struct Sides {
    address provider;
    address providerAgent;
    address edge;
    address edgeAgent;
}

/// @notice One order's part of a balance.
/// @param rent All the rent that the edge has earned under the lease, and `fees` all its delivery fees.
/// @param rentReserve What should stay in reserve for rent once that is paid, and `feeReserve` for fees.
struct Line {
    bytes32 order;
    uint96 rent;
    uint96 fees;
    uint96 rentReserve;
    uint96 feeReserve;
}

/// @notice What both sides of a lease agree on after a slot. Its lines are signed with it.
/// @param number How many leases these sides have had before this one.
/// @param serial Rises with every balance of the lease.
/// @param slot The balance covers every pact of the two sides up to this slot.
/// @param lastSlot The lease runs until this slot, unless a later balance renews it.
/// @param closing Whether both sides end the lease with this balance.
struct Balance {
    bytes32 lease;
    uint32 number;
    uint32 serial;
    uint40 slot;
    uint40 lastSlot;
    uint96 bond;
    bool closing;
}

/// @title EIP-712 struct hashes of everything that is signed. A pact's and a grant's hash is its id.
library Messages {
    bytes32 private constant PACT = keccak256(
        "Pact(uint8 kind,bytes32 order,uint40 slot,uint16 seat,address provider,address providerAgent,"
        "address edge,address edgeAgent,uint96 pay,uint96 deposit,bytes32 root,uint64 size)"
    );
    bytes32 private constant GRANT = keccak256(
        "Grant(bytes32 task,address terminal,uint64 maxBytes,uint32 maxRequests,uint64 expiry,bytes32 nonce)"
    );
    bytes32 private constant RECEIPT = keccak256(
        "Receipt(bytes32 grant,uint64 delivered,uint32 requests,uint32 late,uint64 start,uint32 length,"
        "bytes32 answer)"
    );
    bytes32 private constant ACCEPTANCE = keccak256("Acceptance(bytes32 holding)");
    bytes32 private constant CANCELLATION = keccak256("Cancellation(bytes32 holding)");
    bytes32 private constant CLAIM = keccak256("Claim(bytes32 task,uint96 total)");
    bytes32 private constant STATEMENT = keccak256("Statement(bytes32 task,uint96 total)");
    bytes32 private constant REPORT =
        keccak256("Report(address edge,uint8 topic,uint40 slot,bytes32 digest)");
    bytes32 private constant TRADE = keccak256(
        "Trade(bytes32 order,uint40 slot,address buyer,address buyerAgent,address seller,uint96 pricePerGB,"
        "uint96 limit)"
    );
    bytes32 private constant STANDING =
        keccak256("Standing(bytes32 trade,uint40 lastSlot,bytes32 validators)");
    bytes32 private constant ANCHOR = keccak256("Anchor(address edge,uint40 period,bytes32 digest)");
    bytes32 private constant TRADE_RECEIPT = keccak256("TradeReceipt(bytes32 trade,uint64 delivered)");
    bytes32 private constant BALLOT =
        keccak256("Ballot(bytes32 instance,uint8 phase,uint32 view,uint32 prepared,bytes32 digest)");
    bytes32 private constant VERDICT =
        keccak256("Verdict(uint40 period,address edge,uint8 topic,bool valid)");

    bytes32 private constant LINE =
        keccak256("Line(bytes32 order,uint96 rent,uint96 fees,uint96 rentReserve,uint96 feeReserve)");
    bytes32 private constant BALANCE = keccak256(
        "Balance(bytes32 lease,uint32 number,uint32 serial,uint40 slot,uint40 lastSlot,uint96 bond,"
        "bool closing,Line[] lines)Line(bytes32 order,uint96 rent,uint96 fees,uint96 rentReserve,uint96 feeReserve)"
    );
    /// @dev The last of pPBFT's five phases, and the only one whose ballots come on chain.
    uint8 private constant REPLY = 4;

    function id(Pact calldata pact) internal pure returns (bytes32) {
        return keccak256(abi.encode(PACT, pact));
    }

    function id(Grant calldata grant) internal pure returns (bytes32) {
        return keccak256(abi.encode(GRANT, grant));
    }

    function hash(Receipt calldata receipt) internal pure returns (bytes32) {
        return keccak256(abi.encode(RECEIPT, receipt));
    }

    function id(Sides memory sides) internal pure returns (bytes32) {
        return keccak256(abi.encode(sides));
    }

    /// @dev Names one lease of two sides among all that they have had.
    function reserveKey(bytes32 lease, uint32 number) internal pure returns (bytes32) {
        return keccak256(abi.encode(lease, number));
    }

    function hash(Line calldata line) internal pure returns (bytes32) {
        return keccak256(abi.encode(LINE, line));
    }

    /// @param lines The hash of the hashes of all its lines.
    function hash(Balance calldata balance, bytes32 lines) internal pure returns (bytes32) {
        return keccak256(abi.encode(BALANCE, balance, lines));
    }

    function acceptance(bytes32 holding) internal pure returns (bytes32) {
        return keccak256(abi.encode(ACCEPTANCE, holding));
    }

    function cancellation(bytes32 holding) internal pure returns (bytes32) {
        return keccak256(abi.encode(CANCELLATION, holding));
    }

    function claim(bytes32 task, uint96 total) internal pure returns (bytes32) {
        return keccak256(abi.encode(CLAIM, task, total));
    }

    function statement(bytes32 task, uint96 total) internal pure returns (bytes32) {
        return keccak256(abi.encode(STATEMENT, task, total));
    }

    function report(address edge, Topic topic, uint40 slot, bytes32 digest) internal pure returns (bytes32) {
        return keccak256(abi.encode(REPORT, edge, topic, slot, digest));
    }

    function id(Trade calldata trade) internal pure returns (bytes32) {
        return keccak256(abi.encode(TRADE, trade));
    }

    function id(Standing calldata standing) internal pure returns (bytes32) {
        return keccak256(abi.encode(STANDING, id(standing.trade), standing.lastSlot, standing.validators));
    }

    function anchor(address edge, uint40 period, bytes32 digest) internal pure returns (bytes32) {
        return keccak256(abi.encode(ANCHOR, edge, period, digest));
    }

    function tradeReceipt(bytes32 trade, uint64 delivered) internal pure returns (bytes32) {
        return keccak256(abi.encode(TRADE_RECEIPT, trade, delivered));
    }

    /// @dev Names the agreement on one seller's trades for an order in a slot.
    function instance(bytes32 order, uint40 slot, address seller) internal pure returns (bytes32) {
        return keccak256(abi.encode(order, slot, seller));
    }

    function reply(bytes32 instanceId, bytes32 digest) internal pure returns (bytes32) {
        return keccak256(abi.encode(BALLOT, instanceId, REPLY, 0, 0, digest));
    }

    function verdict(uint40 period, address edge, Topic topic, bool valid) internal pure returns (bytes32) {
        return keccak256(abi.encode(VERDICT, period, edge, topic, valid));
    }
}
