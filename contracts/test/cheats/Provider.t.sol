// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Escrow} from "../../src/Escrow.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {OrderBook} from "../../src/OrderBook.sol";
import {PactBook} from "../../src/PactBook.sol";
import {Role} from "../../src/Registry.sol";
import {Base, DEADLINE, REGISTRATION_ENDS, WORK_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {
    EDGE_AGENT,
    FIRST_SLOT,
    PROVIDER,
    PROVIDER_AGENT,
    QUOTA,
    RENT,
    SHARE,
    SIZE
} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract ProviderCheatsTest is Base {
    function test_FalseRootCostsAnEdgeThatDeclinesNothing() external {
        Pact memory holding = _pact(Kind.Holding);
        bytes memory commitment = parties.sign(EDGE_AGENT, parties.id(holding));
        holding.root = "false";
        bytes memory registration = parties.sign(PROVIDER_AGENT, parties.id(holding));
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.pactBook.register(holding, registration, commitment);

        VM.warp(DEADLINE);
        VM.expectPartialRevert(PactBook.PactNotOpen.selector);
        c.prefetch.rollBack(holding);
        _assertOutcome(0, 0);
    }

    function test_SilenceWithholdsNothing() external {
        _assertPaidInFull(WORK_ENDS);
    }

    function test_RegisteringAtTheLastMomentLeavesAWholeWindow() external {
        _assertPaidInFull(REGISTRATION_ENDS - 1);
    }

    function test_RevokingItsAgentAfterDeliveryWithholdsNothing() external {
        VM.prank(PROVIDER);
        c.registry.revoke(PROVIDER_AGENT);
        _assertPaidInFull(WORK_ENDS);
    }

    function test_ClosingItsOrderAfterDeliveryWithholdsNothing() external {
        VM.startPrank(PROVIDER);
        c.orderBook.close(order);
        c.registry.resign(PROVIDER, Role.Provider);
        VM.stopPrank();
        VM.warp(DEADLINE - 1);
        VM.expectPartialRevert(OrderBook.TooEarly.selector);
        c.orderBook.sweep(order);
        _assertPaidInFull(WORK_ENDS);
    }

    function test_SweepCannotStrandARegisteredTask() external {
        Pact memory task = _pact(Kind.Task);
        task.slot += 2;
        VM.expectPartialRevert(OrderBook.TooEarly.selector);
        parties.register(task);
        --task.slot;
        parties.register(task);
        VM.prank(PROVIDER);
        c.orderBook.close(order);
        VM.warp(DEADLINE + SLOT - 1);
        VM.expectPartialRevert(OrderBook.TooEarly.selector);
        c.orderBook.sweep(order);

        parties.claim(task, 700);
        parties.deliver(task, 1, 700);
        c.delivery.close(task);
        _assertOutcome(700, 0);
    }

    function test_OverIssuedGrantsCostTheShareAndNoDeposit() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 4 * QUOTA);
        for (uint256 nonce = 0; nonce < 4; ++nonce) {
            parties.deliver(task, nonce, QUOTA);
        }
        c.delivery.close(task);
        _assertOutcome(SHARE, 0);
    }

    function test_LowStatementNeitherClosesNorLowersThePay() external {
        Pact memory task = _registered(Kind.Task);
        VM.warp(DEADLINE - 1);
        parties.claim(task, 700);
        parties.state(task, 699);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.delivery.close(task);
        parties.deliver(task, 1, 700);
        c.delivery.close(task);
        _assertOutcome(700, 0);
    }

    /// @dev The edge works in the first slot, and collects just before the deadline with no help.
    function _assertPaidInFull(uint256 registeredAt) private {
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        holding.slot = task.slot = FIRST_SLOT;
        VM.warp(registeredAt);
        parties.register(holding);
        parties.register(task);

        VM.warp(DEADLINE - 1);
        _challenge(holding);
        parties.prove(holding, SIZE);
        parties.claim(task, 1000);
        parties.deliver(task, 1, 700);
        parties.deliver(task, 2, 300);
        c.delivery.close(task);
        _assertOutcome(RENT + 1000, 0);
    }
}
