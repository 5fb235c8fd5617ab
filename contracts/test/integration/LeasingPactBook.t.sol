// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Leases} from "../../src/Leases.sol";
import {LeasingPactBook} from "../../src/LeasingPactBook.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {PactBook} from "../../src/PactBook.sol";
import {pair} from "../../src/Pair.sol";
import {DEADLINE} from "../Base.sol";
import {sides} from "../fixtures/Balances.sol";
import {DEPOSIT, EDGE, EDGE_AGENT, FIRST_SLOT, PROVIDER, RENT, SHARE} from "../fixtures/Parties.sol";
import {BOND, FEE_RESERVE, LeaseBase, RENT_RESERVE} from "../LeaseBase.sol";
import {VM} from "../Vm.sol";

contract LeasingPactBookTest is LeaseBase {
    function test_PactDrawsOnTheLeaseAndPutsBackWhatItDidNotSpend() external {
        Pact memory task = _registered(Kind.Task);
        _assertHolds(BOND - DEPOSIT, RENT_RESERVE, FEE_RESERVE - SHARE);
        parties.settle(task, 700);
        _assertHolds(BOND, RENT_RESERVE, FEE_RESERVE - 700);
        _assertPaid(700);
    }

    function test_PactBeyondTheReserveTakesTheRestFromTheBudget() external {
        Pact memory task = _pact(Kind.Task);
        task.pay = 2 * FEE_RESERVE;
        parties.register(task);
        parties.settle(task, FEE_RESERVE + 1);
        _assertHolds(BOND, RENT_RESERVE, 0);
        _closeAtExpiry();
        _assertGone(FEE_RESERVE + 1, 0);
    }

    function test_CoveredPactCannotBeRegisteredEvenAfterTheLease() external {
        Pact memory holding = _pact(Kind.Holding);
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        VM.expectPartialRevert(Leases.PactCovered.selector);
        parties.register(holding);
        _redeem(_closing(3, FIRST_SLOT), RENT, 0);
        VM.expectPartialRevert(Leases.PactCovered.selector);
        parties.register(holding);
    }

    function test_OpenPactsThatABalanceCoversAreNeitherPaidNorRolledBack() external {
        Pact memory holding = _registered(Kind.Holding);
        Pact memory task = _registered(Kind.Task);
        _redeem(_closing(2, FIRST_SLOT), RENT, 700);
        parties.accept(holding);
        VM.warp(DEADLINE);
        c.delivery.close(task);
        _redeem(_closing(2, FIRST_SLOT), RENT, 700);
        _assertGone(RENT + 700, 0);
    }

    function test_OnlyACoveredPactIsDismissed() external {
        Pact memory task = _registered(Kind.Task);
        VM.expectPartialRevert(LeasingPactBook.NotCovered.selector);
        c.pactBook.dismiss(task);
        _redeem(_balance(2, FIRST_SLOT), 0, 700);
        c.pactBook.dismiss(task);
        _assertPaid(700);
        VM.expectPartialRevert(LeasingPactBook.NotCovered.selector);
        c.pactBook.dismiss(task);
    }

    function test_EscrowsPayCountsOnceABalanceReachesItsSlot() external {
        Pact memory later = _pact(Kind.Holding);
        ++later.slot;
        parties.register(later);
        parties.accept(later);
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        _assertPaid(2 * RENT);
        _redeem(_closing(3, FIRST_SLOT + 1), 2 * RENT, 0);
        _assertGone(2 * RENT, 0);
    }

    function test_PactOfOtherKeysIsNoPartOfTheLease() external {
        Pact memory holding = _pact(Kind.Holding);
        holding.providerAgent = PROVIDER;
        _redeem(_balance(2, FIRST_SLOT), 0, 0);
        parties.register(holding);
        _assertHolds(BOND, RENT_RESERVE, FEE_RESERVE);
        parties.accept(holding);
        _assertPaid(RENT);
    }

    function test_OnlyTheMarketMovesALeasesMoney() external {
        Pact memory task = _registered(Kind.Task);
        bytes4 refusal = PactBook.NotTheMarket.selector;
        VM.expectPartialRevert(refusal);
        c.pactBook.account(EDGE, EDGE_AGENT, 0, -1);
        VM.expectPartialRevert(refusal);
        c.pactBook.closeShort(task, SHARE, DEPOSIT);
        VM.expectPartialRevert(refusal);
        c.orderBook.exchange(order, PROVIDER, pair(RENT, 0), pair(RENT, 0));
        VM.expectPartialRevert(refusal);
        c.leases.update(sides(), _balance(2, FIRST_SLOT), 0);
        VM.expectPartialRevert(refusal);
        c.leases.end(sides());
        VM.expectPartialRevert(refusal);
        c.leases.finish(sides());
        VM.expectPartialRevert(refusal);
        c.leases.cancel(0, 0, 0);
        VM.expectPartialRevert(refusal);
        c.leases.draw(task, 0);
        VM.expectPartialRevert(refusal);
        c.leases.putBack(task, 0, 0, 0);
        VM.expectPartialRevert(refusal);
        c.reserves.settle(sides(), 0, 0, _lines(1, 1), 1, true, false);
        VM.expectPartialRevert(refusal);
        c.reserves.shift(sides(), 0, task, 1, true, 0);
    }
}
