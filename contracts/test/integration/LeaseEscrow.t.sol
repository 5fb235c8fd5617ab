// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {LeaseEscrow} from "../../src/LeaseEscrow.sol";
import {Leases} from "../../src/Leases.sol";
import {Balance, Line, Sides} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {NOTHING, Pair, pair} from "../../src/Pair.sol";
import {Registry} from "../../src/Registry.sol";
import {REGISTRATION_ENDS} from "../Base.sol";
import {sides} from "../fixtures/Balances.sol";
import {SLOT, WINDOW} from "../fixtures/Market.sol";
import {
    BUDGET,
    CAP,
    EDGE,
    EDGE_AGENT,
    FIRST_SLOT,
    FUNDS,
    PROVIDER,
    PROVIDER_AGENT,
    RENT,
    RIVAL,
    STRANGER,
    TERM
} from "../fixtures/Parties.sol";
import {BOND, FEE_RESERVE, LeaseBase, RENT_RESERVE} from "../LeaseBase.sol";
import {VM} from "../Vm.sol";

contract LeaseEscrowTest is LeaseBase {
    function test_FirstBalanceLocksTheBondAndTheReserves() external view {
        _assertHolds(BOND, RENT_RESERVE, FEE_RESERVE);
        (uint256 rent, uint256 delivery) = c.orderBook.budgets(order);
        VM.assertEq(rent, BUDGET - RENT_RESERVE);
        VM.assertEq(delivery, BUDGET - FEE_RESERVE);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - BOND);
    }

    function test_OneCallPaysWhatIsNewAndRenews() external {
        _redeem(_balance(2, FIRST_SLOT), RENT, 700);
        Balance memory later = _balance(9, FIRST_SLOT + 2);
        (later.lastSlot, later.bond) = (later.lastSlot + 5, BOND / 2);
        _redeem(later, 3 * RENT, 900);
        _redeem(later, 3 * RENT, 900);
        _assertPaid(3 * RENT + 900);
        _assertHolds(BOND / 2, RENT_RESERVE, FEE_RESERVE);
        VM.assertEq(_lease().lastSlot, later.lastSlot);
    }

    function test_ClosingBalanceEndsItAtOnceAndTheNextStartsFromNothing() external {
        _redeem(_closing(2, FIRST_SLOT), RENT, 700);
        _assertGone(RENT + 700, 0);

        Balance memory next = _balance(1, FIRST_SLOT);
        next.number = 1;
        _redeem(next, 0, 0);
        (next.serial, next.slot, next.closing) = (2, FIRST_SLOT + 1, true);
        _redeem(next, RENT, 0);
        _assertGone(2 * RENT + 700, 0);
    }

    function test_BalanceNeedsBothSignaturesOnEveryLine() external {
        Balance memory balance = _balance(2, FIRST_SLOT);
        LeaseEscrow.Part memory part;
        part.lines = _lines(RENT, 0);
        bytes memory byProvider = balances.sign(PROVIDER_AGENT, balance, part.lines);
        bytes memory byEdge = balances.sign(EDGE_AGENT, balance, part.lines);
        for (uint256 flaw = 0; flaw < 3; ++flaw) {
            if (flaw == 2) ++part.lines[0].rent;
            VM.expectPartialRevert(Notary.BadSignature.selector);
            c.leaseEscrow
                .redeem(
                    sides(), balance, part, flaw == 0 ? byEdge : byProvider, flaw == 1 ? byProvider : byEdge
                );
        }
    }

    function test_BalanceOfOtherSidesOrForTooLongIsRefused() external {
        Balance memory balance = _balance(2, FIRST_SLOT);
        balance.lease = ~balance.lease;
        VM.expectPartialRevert(LeaseEscrow.BadBalance.selector);
        _redeem(balance, 0, 0);
        balance = _balance(2, FIRST_SLOT);
        balance.lastSlot = FIRST_SLOT + uint40(3661 days / SLOT) + 1;
        VM.expectPartialRevert(LeaseEscrow.BadBalance.selector);
        _redeem(balance, 0, 0);
    }

    function test_PartsPayEachLineOnceInAnyOrder() external {
        Line[] memory lines = _twoOrders(RENT, 700);
        _redeem(_balance(2, FIRST_SLOT), lines, 1, 2);
        _assertPaid(RENT + 700);
        _redeem(_balance(2, FIRST_SLOT), lines, 0, 2);
        _assertPaid(2 * (RENT + 700));

        lines[0].fees = 900;
        _redeem(_closing(3, FIRST_SLOT + 1), lines, 1, 2);
        VM.assertTrue(_lease().status == Leases.Status.Closing);
        _redeem(_closing(3, FIRST_SLOT + 1), lines, 0, 2);
        _assertPaid(2 * RENT + 1600);
        VM.assertEq(_lease().number, 1);
    }

    function test_ShortBudgetPaysWhatThereIsAndTheRestAfterATopUp() external {
        _redeem(_balance(2, FIRST_SLOT), BUDGET + 500, 0);
        _assertPaid(BUDGET);
        VM.prank(PROVIDER);
        c.orderBook.topUp(order, 600, 0);
        _redeem(_balance(2, FIRST_SLOT), BUDGET + 500, 0);
        _assertPaid(BUDGET + 500);
        _assertHolds(BOND, 100, FEE_RESERVE);
    }

    function test_AgentsCapsBoundPayReservesAndBond() external {
        VM.prank(PROVIDER);
        c.orderBook.topUp(order, CAP, 0);
        Balance memory balance = _balance(2, FIRST_SLOT);
        balance.bond = type(uint96).max;
        _redeem(balance, type(uint96).max, 0);
        _assertPaid(CAP - FEE_RESERVE);
        _assertHolds(CAP, 0, FEE_RESERVE);
    }

    function test_BondIsAtMostWhatTheEdgeHas() external {
        VM.prank(EDGE);
        c.vault.withdraw(payable(EDGE), FUNDS - BOND - 1);
        Balance memory balance = _balance(2, FIRST_SLOT);
        balance.bond = 2 * BOND;
        _redeem(balance, 0, 0);
        VM.assertEq(_lease().bond, BOND + 1);
    }

    function test_RevokedAgentsBalanceIsPaidOutOfTheReserveAlone() external {
        VM.prank(PROVIDER);
        c.registry.revoke(PROVIDER_AGENT);
        VM.warp(REGISTRATION_ENDS + SLOT);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        _redeem(_balance(2, FIRST_SLOT + 2), RENT, 0);
        _redeem(_balance(2, FIRST_SLOT + 1), BUDGET, 0);
        _assertPaid(RENT_RESERVE);
    }

    function test_LineOfAnotherProvidersOrderTakesNothing() external {
        VM.prank(address(c.reserves));
        (Pair taken, bool exchanged) = c.orderBook.exchange(order, RIVAL, pair(RENT, RENT), NOTHING);
        VM.assertFalse(exchanged);
        VM.assertEq(taken.sum(), 0);
    }

    function test_ReserveOutlivesItsSweptOrder() external {
        VM.warp((FIRST_SLOT + TERM + 2) * SLOT + 2 * WINDOW);
        c.orderBook.sweep(order);
        _redeem(_closing(2, FIRST_SLOT + TERM), RENT, 700);
        _assertGone(RENT + 700, 0);
    }

    function test_OnlyASideOrItsActiveAgentEndsIt() external {
        VM.prank(EDGE);
        c.registry.revoke(EDGE_AGENT);
        address[2] memory others = [STRANGER, EDGE_AGENT];
        for (uint256 i = 0; i < others.length; ++i) {
            VM.expectPartialRevert(LeaseEscrow.NotASide.selector);
            _end(others[i]);
        }
        _end(PROVIDER_AGENT);
        VM.assertEq(_lease().lastSlot, FIRST_SLOT + 1);
        VM.expectPartialRevert(Leases.LeaseNotOpen.selector);
        _end(EDGE);
    }

    function test_EndedLeaseIsNotRenewed() external {
        _end(EDGE);
        _redeem(_balance(2, FIRST_SLOT), RENT, 0);
        VM.assertEq(_lease().lastSlot, FIRST_SLOT + 1);
    }

    function test_AnyoneClosesItOnceItHasExpired() external {
        VM.warp(_expiry() - 1);
        VM.expectPartialRevert(LeaseEscrow.TooEarly.selector);
        _close();
        VM.warp(_expiry());
        Sides memory both = sides();
        Line[] memory unsigned = _lines(1, 0);
        VM.expectPartialRevert(LeaseEscrow.BadBalance.selector);
        c.leaseEscrow.close(both, unsigned);
        _close();
        _assertGone(0, 0);
        VM.expectPartialRevert(Leases.LeaseNotOpen.selector);
        _close();
    }

    function test_ExpiredBalanceOpensNothing() external {
        _closeAtExpiry();
        Balance memory late = _balance(1, 0);
        late.number = 1;
        VM.expectPartialRevert(Leases.OldBalance.selector);
        _redeem(late, 0, 0);
    }
}
