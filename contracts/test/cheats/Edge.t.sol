// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {DeliveryEscrow} from "../../src/DeliveryEscrow.sol";
import {Escrow} from "../../src/Escrow.sol";
import {Grant, Kind, Messages, Pact, Receipt} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {PactBook} from "../../src/PactBook.sol";
import {PrefetchEscrow} from "../../src/PrefetchEscrow.sol";
import {Verifier} from "../../src/Verifier.sol";
import {Base, DEADLINE, REGISTRATION_ENDS, WORK_ENDS} from "../Base.sol";
import {DEPOSIT, EDGE_AGENT, PROVIDER_AGENT, QUOTA, RENT, SIZE, TERMINAL} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract EdgeCheatsTest is Base {
    /// @dev Half the content passes one draw in 65,536. This draw is fixed, and is not that one.
    function test_HalfTheContentLosesRentAndDeposit() external {
        Pact memory holding = _registered(Kind.Holding);
        VM.warp(WORK_ENDS);
        _challenge(holding);
        VM.expectPartialRevert(Verifier.BadOpening.selector);
        parties.prove(holding, SIZE / 2);
        VM.warp(DEADLINE);
        c.prefetch.rollBack(holding);
        _assertOutcome(0, DEPOSIT);
    }

    function testFuzz_NoEasierChallengeWhileTheFirstCanBeAnswered(uint256 blocks) external {
        Pact memory holding = _registered(Kind.Holding);
        VM.warp(WORK_ENDS);
        c.prefetch.challenge(holding);
        _mine(blocks % 258);
        VM.expectPartialRevert(PrefetchEscrow.AlreadyDrawn.selector);
        c.prefetch.challenge(holding);
    }

    function test_NoEasierChallengeByOutwaitingAPinnedOne() external {
        Pact memory holding = _registered(Kind.Holding);
        VM.warp(WORK_ENDS);
        _challenge(holding);
        c.prefetch.pin(parties.id(holding));
        _mine(10_000);
        VM.expectPartialRevert(PrefetchEscrow.AlreadyDrawn.selector);
        c.prefetch.challenge(holding);
    }

    function test_ReplayedPactIsPaidOnce() external {
        Pact memory holding = _registered(Kind.Holding);
        Pact memory task = _registered(Kind.Task);
        parties.accept(holding);
        parties.settle(task, 700);
        VM.expectPartialRevert(PactBook.PactNotOpen.selector);
        parties.accept(holding);
        VM.expectPartialRevert(PactBook.PactNotOpen.selector);
        parties.settle(task, 700);
        VM.expectPartialRevert(PactBook.SlotTaken.selector);
        parties.register(holding);
        VM.expectPartialRevert(PactBook.SlotTaken.selector);
        parties.register(task);
        _assertOutcome(RENT + 700, 0);
    }

    function test_ReplayedReceiptIsPaidOnce() external {
        Pact memory task = _registered(Kind.Task);
        parties.deliver(task, 1, 300);
        parties.deliver(task, 1, 700);
        VM.expectPartialRevert(DeliveryEscrow.NothingNew.selector);
        parties.deliver(task, 1, 700);
        parties.settle(task, 0);
        _assertOutcome(700, 0);
    }

    function test_ReceiptAndStatementAreNoGoodInAnotherSlot() external {
        Pact memory first = _registered(Kind.Task);
        Grant memory grant = parties.grant(first, 1);
        Receipt memory receipt = parties.receipt(grant, 700);
        bytes memory stated = parties.sign(PROVIDER_AGENT, Messages.statement(parties.id(first), 700));

        VM.warp(WORK_ENDS);
        Pact memory later = _registered(Kind.Task);
        VM.expectPartialRevert(DeliveryEscrow.ReceiptOutsideGrant.selector);
        parties.post(later, grant, PROVIDER_AGENT, receipt, TERMINAL);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.delivery.postStatement(later, 700, stated);
    }

    function test_InflatedReceiptOrGrantOfItsOwnMakingIsRefused() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        Receipt memory receipt = parties.receipt(grant, QUOTA);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        parties.post(task, grant, PROVIDER_AGENT, receipt, EDGE_AGENT);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        parties.post(task, grant, EDGE_AGENT, receipt, TERMINAL);
    }

    function test_InflatedClaimLosesTheDepositInProportion() external {
        _claimWithReceiptOf700(1000);
        _assertOutcome(700, DEPOSIT * 3 / 10);
    }

    /// @dev A 701st of the deposit is 7.1.
    function test_ForfeitIsRoundedUp() external {
        _claimWithReceiptOf700(701);
        _assertOutcome(700, 8);
    }

    function test_ClaimAboveTheShareFallsShortOfTheShareOnly() external {
        _claimWithReceiptOf700(type(uint96).max);
        _assertOutcome(700, 4563); // 5,000 × 7,300 / 8,000
    }

    function test_ReceiptsWithoutAClaimSpareNothing() external {
        Pact memory task = _registered(Kind.Task);
        parties.deliver(task, 1, 700);
        _closeAtDeadline(task);
        _assertOutcome(700, DEPOSIT);
    }

    function testFuzz_StatementAndReceiptsAreNotSummed(uint64 stated, uint64 receipted) external {
        (stated, receipted) = (stated % QUOTA + 1, receipted % QUOTA + 1);
        Pact memory task = _registered(Kind.Task);
        VM.warp(WORK_ENDS);
        parties.state(task, stated);
        parties.deliver(task, 1, receipted);
        parties.claim(task, stated + receipted);
        _closeAtDeadline(task);
        uint256 backed = stated > receipted ? stated : receipted;
        _assertOutcome(backed, DEPOSIT - DEPOSIT * backed / (stated + receipted));
    }

    function test_AbandonedTaskLosesTheDeposit() external {
        _closeAtDeadline(_registered(Kind.Task));
        _assertOutcome(0, DEPOSIT);
    }

    /// @dev The provider has time to post the higher claim that the edge sent it.
    function test_EdgeCannotWalkAwayOnAClaimOfZero() external {
        Pact memory task = _registered(Kind.Task);
        parties.claim(task, 0);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);

        VM.warp(REGISTRATION_ENDS - 1);
        parties.claim(task, 700);
        _closeAtDeadline(task);
        _assertOutcome(0, DEPOSIT);
    }

    function _claimWithReceiptOf700(uint96 claimed) private {
        Pact memory task = _registered(Kind.Task);
        VM.warp(WORK_ENDS);
        parties.deliver(task, 1, 700);
        parties.claim(task, claimed);
        _closeAtDeadline(task);
    }

    function _closeAtDeadline(Pact memory task) private {
        VM.warp(DEADLINE - 1);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);
        VM.warp(DEADLINE);
        c.delivery.close(task);
    }
}
