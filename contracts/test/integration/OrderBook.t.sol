// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Pact} from "../../src/Messages.sol";
import {OrderBook, Terms} from "../../src/OrderBook.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {Vault} from "../../src/Vault.sol";
import {Base, DEADLINE, WORK_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {
    BUDGET,
    DEPOSIT,
    FIRST_SLOT,
    FUNDS,
    PROVIDER,
    PROVIDER_AGENT,
    SHARE,
    STRANGER,
    TERM
} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract OrderBookTest is Base {
    function testFuzz_TopUpLocksBothBudgets(uint16 rent, uint16 delivery) external {
        VM.prank(PROVIDER);
        c.orderBook.topUp(order, rent, delivery);
        (uint96 rentLeft, uint96 deliveryLeft) = c.orderBook.budgets(order);
        VM.assertEq(rentLeft, BUDGET + rent);
        VM.assertEq(deliveryLeft, BUDGET + delivery);
        _assertOutcome(0, 0);
    }

    function test_OpenNeedsANewIdAndTheProvidersMoney() external {
        Terms memory terms = parties.terms();
        VM.expectPartialRevert(OrderBook.OrderExists.selector);
        parties.open(PROVIDER, 0, terms, 1);
        VM.expectPartialRevert(Vault.InsufficientBalance.selector);
        parties.open(PROVIDER, "new", terms, FUNDS);

        VM.prank(PROVIDER);
        c.registry.resign(PROVIDER, Role.Provider);
        VM.expectPartialRevert(OrderBook.NotAProvider.selector);
        parties.open(PROVIDER, "new", terms, 1);
    }

    function test_OpenRefusesBadTerms() external {
        for (uint256 flaw = 0; flaw < 4; ++flaw) {
            Terms memory terms = parties.terms();
            if (flaw == 0) terms.maxEdges = 0;
            if (flaw == 1) terms.penalty = terms.pricePerRequest + 1;
            if (flaw == 2) terms.lastSlot = type(uint40).max;
            if (flaw == 3) terms.maxEdges = 257;
            VM.expectPartialRevert(OrderBook.BadTerms.selector);
            parties.open(PROVIDER, 0, terms, 1);
        }
    }

    function test_StrangerNeitherOpensFundsNorCloses() external {
        Terms memory terms = parties.terms();
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        parties.open(STRANGER, "new", terms, 0);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.orderBook.topUp(order, 1, 1);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.orderBook.close(order);
    }

    function test_ClosedOrderEndsWithTheNextSlot() external {
        VM.startPrank(PROVIDER_AGENT);
        c.orderBook.close(order);
        VM.warp(WORK_ENDS);
        VM.expectPartialRevert(OrderBook.OrderEnded.selector);
        c.orderBook.topUp(order, 1, 1);
        VM.expectPartialRevert(OrderBook.OrderEnded.selector);
        c.orderBook.close(order);

        Pact memory task = _pact(Kind.Task);
        VM.expectPartialRevert(OrderBook.OrderEnded.selector);
        parties.register(task);
        --task.slot;
        parties.register(task);
    }

    function testFuzz_NoPactBeyondTheNextSlotCanKeepAnOrderOpen(uint40 ahead) external {
        Pact memory task = _pact(Kind.Task);
        task.slot += ahead % (TERM - 1) + 2;
        VM.expectPartialRevert(OrderBook.TooEarly.selector);
        parties.register(task);

        VM.expectEmit(address(c.orderBook));
        emit OrderBook.OrderClosed(order, FIRST_SLOT + 1);
        VM.prank(PROVIDER);
        c.orderBook.close(order);
    }

    function test_AnyoneSweepsOnceAfterTheLastDeadline() external {
        VM.warp(DEADLINE + TERM * SLOT - 1);
        VM.expectPartialRevert(OrderBook.TooEarly.selector);
        c.orderBook.sweep(order);
        VM.warp(DEADLINE + TERM * SLOT);
        c.orderBook.sweep(order);
        VM.assertEq(c.vault.balanceOf(PROVIDER), FUNDS);
        VM.expectPartialRevert(OrderBook.UnknownOrder.selector);
        c.orderBook.sweep(order);
    }

    function test_PactThatOutlivesItsOrderRefundsTheProvider() external {
        Pact memory holding = _registered(Kind.Holding);
        VM.warp(DEADLINE + TERM * SLOT);
        c.orderBook.sweep(order);
        c.prefetch.rollBack(holding);
        VM.assertEq(c.vault.balanceOf(PROVIDER), FUNDS + DEPOSIT);
    }

    function test_FullBudgetDoesNotBlockAClose() external {
        Pact memory task = _registered(Kind.Task);
        parties.fund(PROVIDER, type(uint96).max);
        VM.prank(PROVIDER);
        c.orderBook.topUp(order, 0, type(uint96).max - (BUDGET - SHARE));
        uint256 before = c.vault.balanceOf(PROVIDER);
        parties.settle(task, 1);
        VM.assertEq(c.vault.balanceOf(PROVIDER), before + SHARE - 1);
    }

    function testFuzz_FeeAddsBytesAndRequests(uint64 delivered, uint32 onTime, uint32 late) external view {
        uint256 fee = c.orderBook.fee(order, delivered, uint256(onTime) + late, late);
        VM.assertEq(fee, delivered + uint256(onTime) * 13 + uint256(late) * 6);
    }

    function test_OnlyThePactBookMovesBudgets() external {
        Pact memory task = _pact(Kind.Task);
        VM.expectPartialRevert(OrderBook.NotTheMarket.selector);
        c.orderBook.reserve(task);
        VM.expectPartialRevert(OrderBook.NotTheMarket.selector);
        c.orderBook.restore(order, Kind.Task, 1);
    }
}
