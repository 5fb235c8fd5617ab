// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Escrow} from "./Escrow.sol";
import {Grant, Kind, Messages, Pact, Receipt} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {OrderBook} from "./OrderBook.sol";
import {PactBook} from "./PactBook.sol";
import {Verifier} from "./Verifier.sol";

/// @title Pays delivery fees for bytes that terminals acknowledged.
/// @notice A registered task ends in one of three ways:
///
///     settle                        the provider's statement matches the edge's claim
///     claim, postReceipt, close     receipts, or a statement posted apart, back the claim
///     close                         no claim, or an unbacked one, by the deadline: the edge gets
///                                   what was backed, and the provider gets the deposit in
///                                   proportion to the shortfall, or all of it if there is no claim
///
/// A statement and the receipts are two lower bounds on one total. The larger is paid, never the
/// sum, and never more than the task's share. An edge signs one claim for a task, when it has
/// stopped serving: anyone can settle on any claim that it has signed.
contract DeliveryEscrow is Escrow {
    struct Tally {
        bool hasClaim;
        uint96 claimed;
        uint96 stated;
        uint256 receipted;
    }

    OrderBook private immutable ORDER_BOOK;

    mapping(bytes32 task => Tally) public tallies;
    /// @notice The fee already counted for each grant, so that a receipt adds only what is new.
    mapping(bytes32 grant => uint256) public counted;

    event Claimed(bytes32 indexed task, uint96 total);
    event Stated(bytes32 indexed task, uint96 total);
    event Receipted(bytes32 indexed task, bytes32 indexed grant, uint256 fee);

    error NothingNew();
    error HigherClaimStands();
    error ReceiptOutsideGrant();
    error WrongAnswer();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Verifier verifier,
        PactBook pactBook,
        OrderBook orderBook
    ) Escrow(slotSeconds, windowSeconds, notary, verifier, pactBook) {
        ORDER_BOOK = orderBook;
    }

    /// @notice Settles any number of deliveries on a claim and a statement of the same total.
    function settle(Pact calldata task, uint96 total, bytes calldata claimed, bytes calldata stated)
        external
    {
        bytes32 id = Messages.id(task);
        NOTARY.check(task.edgeAgent, Messages.claim(id, total), claimed);
        NOTARY.check(task.providerAgent, Messages.statement(id, total), stated);
        require(total >= tallies[id].claimed, HigherClaimStands());
        _close(task, id, Math.max(total, _backed(id)), false);
    }

    /// @notice Records an edge's claim, which it must back by the deadline. The highest one stands.
    function claim(Pact calldata task, uint96 total, bytes calldata signature) external {
        bytes32 id = _pending(task, Kind.Task);
        NOTARY.check(task.edgeAgent, Messages.claim(id, total), signature);
        Tally storage tally = tallies[id];
        require(!tally.hasClaim || total > tally.claimed, NothingNew());
        tally.hasClaim = true;
        tally.claimed = total;
        emit Claimed(id, total);
    }

    /// @notice Records a provider's statement. The highest one stands.
    function postStatement(Pact calldata task, uint96 total, bytes calldata signature) external {
        bytes32 id = _pending(task, Kind.Task);
        NOTARY.check(task.providerAgent, Messages.statement(id, total), signature);
        require(total > tallies[id].stated, NothingNew());
        tallies[id].stated = total;
        emit Stated(id, total);
    }

    /// @notice Counts one grant's receipt, after checking its answer against the catalogue's root.
    function postReceipt(
        Pact calldata task,
        Grant calldata grant,
        bytes calldata granted,
        Receipt calldata receipt,
        bytes calldata signed,
        bytes calldata opening
    ) external {
        bytes32 id = _pending(task, Kind.Task);
        require(
            grant.task == id && receipt.grant == Messages.id(grant) && receipt.delivered <= grant.maxBytes
                && receipt.requests <= grant.maxRequests && receipt.late <= receipt.requests
                && receipt.length > 0,
            ReceiptOutsideGrant()
        );
        NOTARY.check(task.providerAgent, receipt.grant, granted);
        NOTARY.check(grant.terminal, Messages.hash(receipt), signed);
        require(
            receipt.answer
                == VERIFIER.answer(
                    task.root, grant.nonce, receipt.delivered, receipt.start, receipt.length, opening
                ),
            WrongAnswer()
        );

        uint256 fee = ORDER_BOOK.fee(task.order, receipt.delivered, receipt.requests, receipt.late);
        require(fee > counted[receipt.grant], NothingNew());
        tallies[id].receipted += fee - counted[receipt.grant];
        counted[receipt.grant] = fee;
        emit Receipted(id, receipt.grant, fee);
    }

    /// @notice Closes a task whose claim is backed, or rolls it back at its deadline.
    /// @dev The provider gets one window in which to post a higher claim that the edge has signed.
    function close(Pact calldata task) external {
        bytes32 id = Messages.id(task);
        uint256 backed = _backed(id);
        uint256 claimed = Math.min(tallies[id].claimed, task.pay);
        bool honoured = tallies[id].hasClaim && backed >= claimed;
        require(honoured ? _pastRegistration(task.slot) : _pastDeadline(task.slot), TooEarly());
        if (backed >= claimed) return _close(task, id, backed, !honoured);

        delete tallies[id];
        PACT_BOOK.closeShort(task, uint96(backed), uint96(task.deposit * backed / claimed));
    }

    function _close(Pact calldata task, bytes32 id, uint256 earned, bool forfeit) private {
        delete tallies[id];
        PACT_BOOK.close(task, uint96(Math.min(earned, task.pay)), forfeit);
    }

    function _backed(bytes32 id) private view returns (uint256) {
        return Math.max(tallies[id].stated, tallies[id].receipted);
    }
}
