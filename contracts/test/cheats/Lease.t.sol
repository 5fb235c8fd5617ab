// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {LeaseEscrow} from "../../src/LeaseEscrow.sol";
import {Leases} from "../../src/Leases.sol";
import {Kind, Line, Pact} from "../../src/Messages.sol";
import {PactBook} from "../../src/PactBook.sol";
import {Verifier} from "../../src/Verifier.sol";
import {DEADLINE, REGISTRATION_ENDS, WORK_ENDS} from "../Base.sol";
import {SLOT, WINDOW} from "../fixtures/Market.sol";
import {
    DEPOSIT,
    EDGE,
    FIRST_SLOT,
    FUNDS,
    PROVIDER,
    PROVIDER_AGENT,
    RENT,
    RIVAL,
    SIZE
} from "../fixtures/Parties.sol";
import {BOND, FEE_RESERVE, LeaseBase} from "../LeaseBase.sol";
import {VM} from "../Vm.sol";

contract LeaseCheatsTest is LeaseBase {
    /// @dev The last balance is for the slot before the pacts.
    function test_ProviderThatStopsSigningAndSpendsItsBudgetPaysOutOfTheReserve() external {
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        _spendFeeBudget(RIVAL);
        VM.warp(REGISTRATION_ENDS - 1);
        _redeem(_balance(2, FIRST_SLOT - 1), RENT, 300);
        _collect(holding, task);
        _assertPaid(2 * RENT + 1000);
    }

    function test_ProviderThatGivesTheSeatsToAnAccomplicePaysAllTheSame() external {
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        for (uint8 kind = 0; kind < 2; ++kind) {
            Pact memory rival = _pact(Kind(kind));
            (rival.edge, rival.edgeAgent) = (RIVAL, RIVAL);
            parties.register(rival);
        }
        VM.warp(WORK_ENDS);
        _collect(holding, task);
        _assertPaid(RENT + 700);
    }

    function test_EdgeUnderALeaseStillHasOnePactOfAKindInASlot() external {
        Pact memory task = _registered(Kind.Task);
        task.seat = 1;
        VM.expectPartialRevert(PactBook.SlotTaken.selector);
        parties.register(task);
    }

    function test_ProviderCannotCancelAHoldingUnderALease() external {
        Pact memory holding = _pact(Kind.Holding);
        VM.warp(WORK_ENDS);
        VM.expectPartialRevert(Leases.PactSecured.selector);
        balances.cancel(holding, PROVIDER_AGENT);
    }

    function test_ProviderThatEndsTheLeaseInMidSlotPaysForThatSlotAndTheNext() external {
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        (holding.slot, task.slot) = (FIRST_SLOT + 1, FIRST_SLOT + 1);
        VM.warp(FIRST_SLOT * SLOT + SLOT / 2);
        _end(PROVIDER);

        VM.warp(REGISTRATION_ENDS + SLOT - 1);
        VM.expectPartialRevert(LeaseEscrow.TooEarly.selector);
        _close();
        _redeem(_balance(2, FIRST_SLOT), RENT, 300);
        _collect(holding, task);
        _closeAtExpiry();
        _assertGone(2 * RENT + 1000, 0);
    }

    function test_ProviderCannotRollBackAPactThatABalanceCovers() external {
        Pact memory holding = _pact(Kind.Holding);
        VM.warp(REGISTRATION_ENDS - 1);
        parties.register(holding);
        VM.warp(DEADLINE - 1);
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        VM.warp(DEADLINE);
        c.prefetch.rollBack(holding);
        _closeAtExpiry();
        _assertGone(RENT, 0);
    }

    /// @dev The closing balance has no line for an order that the chain had no reserve of when it was signed.
    function test_ProviderCannotBlockAClosingBalanceWithAnOlderOne() external {
        _redeem(_balance(2, FIRST_SLOT), _twoOrders(0, 0), 0, 2);
        _redeem(_closing(3, FIRST_SLOT + 1), RENT, 700);
        _redeem(_closing(3, FIRST_SLOT + 1), RENT, 700);
        _assertPaid(RENT + 700);
        _closeAtExpiry();
        VM.assertEq(_lease().number, 1);
    }

    function test_ProviderCannotSkipALineThatHasAReserve() external {
        Line[] memory lines = _lines(RENT, 700);
        _redeem(_closing(2, FIRST_SLOT), lines, 1, 1);
        _redeem(_closing(2, FIRST_SLOT), lines, 0, 1);
        _assertGone(RENT + 700, 0);
    }

    function test_ProviderCannotHideTheReserveInATaskUntilTheLeaseExpires() external {
        Pact memory task = _pact(Kind.Task);
        (task.slot, task.pay) = (FIRST_SLOT + 1, FEE_RESERVE);
        parties.register(task);
        _spendFeeBudget(RIVAL);
        _end(PROVIDER);
        _redeem(_balance(2, FIRST_SLOT), 0, 700);
        parties.claim(task, 0);

        VM.warp(_expiry());
        _close();
        c.delivery.close(task);
        VM.warp(VM.getBlockTimestamp() + WINDOW);
        VM.expectPartialRevert(LeaseEscrow.TooEarly.selector);
        _close();
        _redeem(_balance(2, FIRST_SLOT), 0, 700);
        _closeAtExpiry();
        _assertPaid(700);
        VM.assertEq(_lease().number, 1);
    }

    function test_StaleBalanceGivesWayToTheNewerAndIsNotTakenAgain() external {
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        _redeem(_balance(4, FIRST_SLOT + 1), 2 * RENT, 0);
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(_closing(3, FIRST_SLOT + 1), 3 * RENT, 0);
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(_balance(5, FIRST_SLOT), 3 * RENT, 0);
        _assertPaid(2 * RENT);
    }

    function test_EdgeThatShowsAStaleBalanceAndTakesTheRestToTheEscrowsIsPaidOnce() external {
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        _redeem(_balance(2, FIRST_SLOT - 1), RENT, 300);
        VM.warp(WORK_ENDS);
        _collect(holding, task);
        _redeem(_closing(3, FIRST_SLOT), 2 * RENT, 1000);
        _assertGone(2 * RENT + 1000, 0);
    }

    function test_BalanceOfAClosedLeaseIsNotPaidAgain() external {
        _redeem(_closing(2, FIRST_SLOT), RENT, 0);
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(_closing(2, FIRST_SLOT), RENT, 0);
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(_balance(3, FIRST_SLOT), RENT, 0);
    }

    function test_EdgeThatDropsItsContentAndItsBalanceLosesADepositOfItsBond() external {
        Pact memory holding = _pact(Kind.Holding);
        _withdrawAll();
        parties.register(holding);
        VM.warp(WORK_ENDS);
        _challenge(holding);
        VM.expectPartialRevert(Verifier.BadOpening.selector);
        parties.prove(holding, 256);
        VM.warp(DEADLINE);
        c.prefetch.rollBack(holding);
        _closeAtExpiry();
        parties.fund(EDGE, FUNDS - BOND);
        _assertGone(0, DEPOSIT);
    }

    function test_EdgeThatEndsTheLeaseInMidSlotStillAnswersWithItsBond() external {
        Pact memory holding = _pact(Kind.Holding);
        ++holding.slot;
        VM.warp(FIRST_SLOT * SLOT + SLOT / 2);
        _end(EDGE);
        _withdrawAll();

        VM.warp(REGISTRATION_ENDS + SLOT - 1);
        parties.register(holding);
        _closeAtExpiry();
        VM.assertEq(c.vault.balanceOf(EDGE), BOND - DEPOSIT);
        VM.warp(DEADLINE + SLOT);
        c.prefetch.rollBack(holding);
        _close();
        parties.fund(EDGE, FUNDS - BOND);
        _assertGone(0, DEPOSIT);
    }

    /// @dev Gets the rent, and fees of 700, without the provider.
    function _collect(Pact memory holding, Pact memory task) private {
        parties.register(holding);
        parties.register(task);
        _challenge(holding);
        parties.prove(holding, SIZE);
        parties.claim(task, 700);
        parties.deliver(task, 1, 700);
        VM.warp((task.slot + 2) * SLOT + WINDOW);
        c.delivery.close(task);
    }

    function _withdrawAll() private {
        VM.prank(EDGE);
        c.vault.withdraw(payable(EDGE), FUNDS - BOND);
    }
}
