// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Leases} from "../src/Leases.sol";
import {Balance, Kind, Line, Messages, Pact} from "../src/Messages.sol";
import {Pair} from "../src/Pair.sol";
import {Base} from "./Base.sol";
import {Balances, sides} from "./fixtures/Balances.sol";
import {SLOT, WINDOW} from "./fixtures/Market.sol";
import {
    BUDGET,
    DEPOSIT,
    EDGE,
    FIRST_SLOT,
    FUNDS,
    PROVIDER,
    PROVIDER_AGENT,
    RENT,
    SHARE,
    TERM
} from "./fixtures/Parties.sol";
import {deploy, VM} from "./Vm.sol";

uint96 constant BOND = 4 * DEPOSIT;
uint96 constant RENT_RESERVE = 2 * RENT;
uint96 constant FEE_RESERVE = 2 * SHARE;

/// @notice A market with one order, and a lease for it that the balance of serial 1 has opened.
abstract contract LeaseBase is Base {
    Balances internal balances;
    bytes32 internal second;

    function setUp() public override {
        super.setUp();
        balances = Balances(deploy("Balances", abi.encode(parties, c.leaseEscrow)));
        _redeem(_balance(1, 0), 0, 0);
    }

    /// @dev Redeems a balance whose only line is the order's.
    function _redeem(Balance memory balance, uint96 rent, uint96 fees) internal {
        _redeem(balance, _lines(rent, fees), 0, 1);
    }

    function _redeem(Balance memory balance, Line[] memory lines, uint256 first, uint256 end) internal {
        balances.redeem(balance, lines, first, end);
    }

    /// @dev Opens a second order, and returns lines with the same totals for both.
    function _twoOrders(uint96 rent, uint96 fees) internal returns (Line[] memory lines) {
        second = parties.open(PROVIDER, "second", parties.terms(), BUDGET);
        lines = new Line[](2);
        (lines[0], lines[1]) = (_lines(rent, fees)[0], _lines(rent, fees)[0]);
        lines[1].order = second;
    }

    function _end(address sender) internal {
        VM.prank(sender);
        c.leaseEscrow.end(sides());
    }

    function _close() internal {
        balances.close(order, second);
    }

    /// @dev Closes the lease at the first moment that it can be.
    function _closeAtExpiry() internal {
        uint256 expiry = _expiry();
        if (expiry > VM.getBlockTimestamp()) VM.warp(expiry);
        _close();
    }

    /// @dev The provider locks what is free of the order's delivery budget in a task of an accomplice.
    function _spendFeeBudget(address accomplice) internal returns (Pact memory task) {
        task = _pact(Kind.Task);
        (task.providerAgent, task.edge, task.edgeAgent, task.seat) = (PROVIDER, accomplice, accomplice, 1);
        (, task.pay) = c.orderBook.budgets(order);
        parties.register(task);
    }

    function _lease() internal view returns (Leases.Lease memory) {
        return c.leases.leases(Messages.id(sides()));
    }

    function _expiry() internal view returns (uint256) {
        return (_lease().lastSlot + 2) * SLOT + WINDOW;
    }

    function _lines(uint96 rent, uint96 fees) internal view returns (Line[] memory lines) {
        lines = new Line[](1);
        lines[0] = Line(order, rent, fees, RENT_RESERVE, FEE_RESERVE);
    }

    /// @dev What the edge has gained, while no pact is open and it has lost nothing.
    function _assertPaid(uint256 paid) internal view {
        VM.assertEq(c.vault.balanceOf(EDGE) + _lease().bond, FUNDS + paid, "paid");
    }

    function _assertHolds(uint256 bond, uint256 rent, uint256 fees) internal view {
        (Pair reserve,) = c.reserves.accounts(Messages.reserveKey(Messages.id(sides()), 0), order);
        VM.assertEq(_lease().bond, bond, "bond");
        VM.assertEq(reserve.rent(), rent, "rent reserve");
        VM.assertEq(reserve.fees(), fees, "fee reserve");
    }

    /// @dev Checks that the lease is gone, and that only what was paid still counts against the provider's agent.
    function _assertGone(uint256 paid, uint256 forfeited) internal view {
        VM.assertTrue(_lease().status == Leases.Status.None, "lease");
        (, uint96 spent,,) = c.registry.agents(PROVIDER, PROVIDER_AGENT);
        VM.assertEq(spent, paid, "spent");
        _assertOutcome(paid, forfeited);
    }

    function _balance(uint32 serial, uint40 slot) internal pure returns (Balance memory) {
        return Balance(Messages.id(sides()), 0, serial, slot, FIRST_SLOT + TERM, BOND, false);
    }

    function _closing(uint32 serial, uint40 slot) internal pure returns (Balance memory balance) {
        balance = _balance(serial, slot);
        balance.closing = true;
    }
}
