// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {DeliveryEscrow} from "../../src/DeliveryEscrow.sol";
import {Escrow} from "../../src/Escrow.sol";
import {Grant, Kind, Messages, Pact, Receipt} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Base, DEADLINE, REGISTRATION_ENDS} from "../Base.sol";
import {EDGE_AGENT, PROVIDER_AGENT, QUOTA, SHARE, TERMINAL} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract DeliveryEscrowTest is Base {
    function testFuzz_SettlePaysTheTotalUpToTheShare(uint96 total) external {
        total %= 2 * SHARE;
        parties.settle(_registered(Kind.Task), total);
        _assertOutcome(total < SHARE ? total : SHARE, 0);
    }

    function test_ClaimAndStatementEachNeedTheirSigner() external {
        Pact memory task = _registered(Kind.Task);
        bytes32 id = parties.id(task);
        for (uint256 i = 0; i < 2; ++i) {
            address signer = i == 0 ? EDGE_AGENT : PROVIDER_AGENT;
            bytes memory claimed = parties.sign(signer, Messages.claim(id, 5));
            bytes memory stated = parties.sign(signer, Messages.statement(id, 5));
            VM.expectPartialRevert(Notary.BadSignature.selector);
            c.delivery.settle(task, 5, claimed, stated);
            VM.expectPartialRevert(Notary.BadSignature.selector);
            if (signer == EDGE_AGENT) c.delivery.postStatement(task, 5, stated);
            else c.delivery.claim(task, 5, claimed);
        }
    }

    function test_HighestClaimAndStatementStand() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 500);
        parties.state(task, 600);
        VM.expectPartialRevert(DeliveryEscrow.NothingNew.selector);
        parties.claim(task, 499);
        VM.expectPartialRevert(DeliveryEscrow.NothingNew.selector);
        parties.state(task, 599);
        VM.expectPartialRevert(DeliveryEscrow.HigherClaimStands.selector);
        parties.settle(task, 499);
        parties.settle(task, 500);
        _assertOutcome(600, 0);
    }

    function test_ReceiptEarnsBonusAndPenalty() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        Receipt memory receipt = parties.receipt(grant, 700);
        (receipt.requests, receipt.late) = (5, 2);
        parties.post(task, grant, PROVIDER_AGENT, receipt, TERMINAL);
        parties.settle(task, 0);
        _assertOutcome(700 + 3 * 13 + 2 * 6, 0);
    }

    function test_ReceiptMustKeepToItsGrant() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        for (uint256 flaw = 0; flaw < 4; ++flaw) {
            Receipt memory receipt = parties.receipt(grant, flaw == 0 ? QUOTA + 1 : QUOTA);
            if (flaw == 1) receipt.requests = grant.maxRequests + 1;
            if (flaw == 2) receipt.late = 1;
            if (flaw == 3) receipt.length = 0;
            VM.expectPartialRevert(DeliveryEscrow.ReceiptOutsideGrant.selector);
            parties.post(task, grant, PROVIDER_AGENT, receipt, TERMINAL);
        }
    }

    function test_ReceiptNeedsTheRightAnswer() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        Receipt memory receipt = parties.receipt(grant, 700);
        receipt.answer = ~receipt.answer;
        VM.expectPartialRevert(DeliveryEscrow.WrongAnswer.selector);
        parties.post(task, grant, PROVIDER_AGENT, receipt, TERMINAL);
    }

    function test_EdgeThatNobodyAskedKeepsItsDeposit() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 0);
        c.delivery.close(task);
        _assertOutcome(0, 0);
    }

    function test_BackedClaimClosesOnceRegistrationEnds() external {
        Pact memory task = _registered(Kind.Task);
        parties.claim(task, 700);
        parties.deliver(task, 1, 700);
        VM.warp(REGISTRATION_ENDS - 1);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);
        VM.warp(REGISTRATION_ENDS);
        c.delivery.close(task);
        _assertOutcome(700, 0);
    }

    function test_ClaimAboveTheShareNeedsBackingUpToTheShare() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 2 * SHARE);
        parties.state(task, SHARE - 1);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);
        parties.state(task, SHARE);
        c.delivery.close(task);
        _assertOutcome(SHARE, 0);
    }

    function test_NothingIsPostedAfterTheDeadline() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(DEADLINE);
        VM.expectPartialRevert(Escrow.TooLate.selector);
        parties.claim(task, 1);
        VM.expectPartialRevert(Escrow.TooLate.selector);
        parties.state(task, 1);
        VM.expectPartialRevert(Escrow.TooLate.selector);
        parties.deliver(task, 1, 1);
    }
}
