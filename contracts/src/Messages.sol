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

    function acceptance(bytes32 holding) internal pure returns (bytes32) {
        return keccak256(abi.encode(ACCEPTANCE, holding));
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
