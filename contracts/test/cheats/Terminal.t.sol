// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {DeliveryEscrow} from "../../src/DeliveryEscrow.sol";
import {Escrow} from "../../src/Escrow.sol";
import {Grant, Kind, Pact, Receipt} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Base, REGISTRATION_ENDS} from "../Base.sol";
import {PROVIDER_AGENT, QUOTA, STRANGER} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract TerminalCheatsTest is Base {
    function test_OldReceiptDoesNotLowerThePay() external {
        Pact memory task = _registered(Kind.Task);
        parties.deliver(task, 1, 700);
        VM.expectPartialRevert(DeliveryEscrow.NothingNew.selector);
        parties.deliver(task, 1, 300);
        parties.settle(task, 0);
        _assertOutcome(700, 0);
    }

    function test_OldReceiptPostedFirstDoesNotCloseTheTask() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 700);
        parties.deliver(task, 1, 300);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);
        parties.deliver(task, 1, 700);
        c.delivery.close(task);
        _assertOutcome(700, 0);
    }

    function test_AnothersGrantIsNoGood() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        Receipt memory receipt = parties.receipt(grant, 700);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        parties.post(task, grant, PROVIDER_AGENT, receipt, STRANGER);

        grant.terminal = STRANGER;
        VM.expectPartialRevert(DeliveryEscrow.ReceiptOutsideGrant.selector);
        parties.post(task, grant, PROVIDER_AGENT, receipt, STRANGER);
    }

    function test_CollusionWithAnEdgeUsesUpOnlyTheGrant() external {
        Pact memory task = _registered(Kind.Task);
        parties.deliver(task, 1, QUOTA);
        VM.expectPartialRevert(DeliveryEscrow.ReceiptOutsideGrant.selector);
        parties.deliver(task, 1, QUOTA + 1);
        parties.settle(task, 0);
        _assertOutcome(QUOTA, 0);
    }
}
