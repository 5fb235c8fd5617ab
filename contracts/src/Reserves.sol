// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {LeasingPactBook} from "./LeasingPactBook.sol";
import {Line, Pact, Sides} from "./Messages.sol";
import {OrderBook} from "./OrderBook.sol";

/// @title What each lease holds of each order's budgets, and what it has paid out of that.
/// @notice Only `LeaseEscrow` and `Leases` change it. A `key` is the hash of a lease's id and number, so a new lease
/// starts from nothing. Arrays of two are indexed by `Kind`.
///
/// A balance's totals include the pacts that an escrow has paid meanwhile. So such a payment is kept
/// with its slot, and counts as paid as soon as a balance reaches that slot: nothing is paid twice.
contract Reserves {
    /// @param counted How much of the totals has been paid, by balances or by escrows.
    /// @param pending How many entries of `_payouts` are not counted yet.
    /// @param wasShort Whether a balance has ever found less than it was owed.
    struct Account {
        uint96 rentReserve;
        uint96 feeReserve;
        uint32 pending;
        bool wasShort;
        uint96[2] counted;
    }

    struct Payout {
        uint40 slot;
        uint8 kind;
        uint96 amount;
    }

    /// @dev What a call has moved in all. `allowance` is what may still be taken from budgets.
    struct Sums {
        uint256 allowance;
        uint256 taken;
        uint256 freed;
        uint256 orphaned;
        uint256 paid;
    }

    address private immutable ESCROW;
    address private immutable LEASES;
    OrderBook private immutable ORDER_BOOK;
    LeasingPactBook private immutable PACT_BOOK;

    /// @notice A lease's reserves, over all orders.
    mapping(bytes32 key => uint256) public total;
    mapping(bytes32 key => mapping(bytes32 order => Account)) private _accounts;
    mapping(bytes32 key => mapping(bytes32 order => mapping(uint256 => Payout))) private _payouts;

    /// @param paid What the edge got now.
    /// @param reserve What is left in reserve.
    /// @param exchanged Whether money that left the reserve unpaid went to the order, not to the provider's balance.
    event ReserveChanged(
        bytes32 key, bytes32 order, uint96[2] paid, uint96[2] counted, uint96[2] reserve, bool exchanged
    );

    error NotTheMarket();

    constructor(address escrow, address leases, OrderBook orderBook, LeasingPactBook pactBook) {
        ESCROW = escrow;
        LEASES = leases;
        ORDER_BOOK = orderBook;
        PACT_BOOK = pactBook;
    }

    /// @notice Pays what the lines' totals are ahead by, and sets their reserves, as far as the budgets
    /// and the allowance go. Calling it again pays only what was short.
    /// @param keep False frees the reserves, whatever the lines say.
    /// @param last Whether the lease goes with this call if the lines empty its reserves.
    /// @return forgotten Whether they do. The key must not be used again then, since nothing was stored.
    function settle(
        Sides calldata sides,
        bytes32 key,
        uint40 slot,
        Line[] calldata lines,
        uint256 allowance,
        bool keep,
        bool last
    ) external returns (bool forgotten) {
        require(msg.sender == ESCROW, NotTheMarket());
        forgotten = last && _heldOf(key, lines) == total[key];
        Sums memory sums = Sums(allowance, 0, 0, 0, 0);
        for (uint256 i = 0; i < lines.length; ++i) {
            Line calldata line = lines[i];
            Account storage account = _accounts[key][line.order];
            uint96[2] memory counted = _count(account, _payouts[key][line.order], slot);
            uint96[2] memory owed =
                [line.rent - _min(line.rent, counted[0]), line.fees - _min(line.fees, counted[1])];
            uint96[2] memory wanted;
            if (keep) wanted = [line.rentReserve, line.feeReserve];
            _move(sides.provider, key, line.order, counted, owed, wanted, sums);
            if (forgotten) continue;
            if ((counted[0] | counted[1]) != 0) account.counted = counted;
            if (counted[0] < line.rent || counted[1] < line.fees) account.wasShort = true;
        }
        _book(sides, key, sums);
    }

    /// @notice Moves up to `amount` of a pact's kind of reserve to the order's budget, or with `back` the other way.
    /// @param paid What an escrow has just paid for the pact.
    /// @return moved How much left the reserve.
    /// @return wasShort Whether a balance may be waiting for what comes back.
    function shift(
        Sides calldata sides,
        bytes32 key,
        Pact calldata pact,
        uint96 amount,
        bool back,
        uint96 paid
    ) external returns (uint96 moved, bool wasShort) {
        require(msg.sender == LEASES, NotTheMarket());
        Account storage account = _accounts[key][pact.order];
        uint8 kind = uint8(pact.kind);
        if (paid > 0) {
            _payouts[key][pact.order][account.pending] = Payout(pact.slot, kind, paid);
            ++account.pending;
        }
        uint96[2] memory wanted = [account.rentReserve, account.feeReserve];
        if (back) wanted[kind] += _min(amount, type(uint96).max - wanted[kind]);
        else wanted[kind] -= _min(amount, wanted[kind]);

        Sums memory sums = Sums(amount, 0, 0, 0, 0);
        uint96[2] memory nothing;
        _move(sides.provider, key, pact.order, account.counted, nothing, wanted, sums);
        _book(sides, key, sums);
        return (uint96(sums.freed), account.wasShort);
    }

    /// @notice What a lease holds of one order, and how much of its totals has been paid.
    function accounts(bytes32 key, bytes32 order)
        external
        view
        returns (uint96[2] memory reserve, uint96[2] memory counted)
    {
        Account storage account = _accounts[key][order];
        return ([account.rentReserve, account.feeReserve], account.counted);
    }

    /// @dev Takes the escrows' payouts up to `slot` off the list, and returns what is counted with them.
    function _count(Account storage account, mapping(uint256 => Payout) storage payouts, uint40 slot)
        private
        returns (uint96[2] memory counted)
    {
        counted = account.counted;
        for (uint256 i = account.pending; i > 0; --i) {
            Payout memory payout = payouts[i - 1];
            if (payout.slot > slot) continue;
            counted[payout.kind] += _min(payout.amount, type(uint96).max - counted[payout.kind]);
            --account.pending;
            payouts[i - 1] = payouts[account.pending];
            delete payouts[account.pending];
        }
    }

    /// @dev Pays `owed` and leaves `wanted` in reserve, with what the budgets can add. What is owed goes
    /// first. It adds the payment to `counted`.
    function _move(
        address provider,
        bytes32 key,
        bytes32 order,
        uint96[2] memory counted,
        uint96[2] memory owed,
        uint96[2] memory wanted,
        Sums memory sums
    ) private {
        Account storage account = _accounts[key][order];
        uint96[2] memory reserve = [account.rentReserve, account.feeReserve];
        uint96[2] memory take;
        uint96[2] memory give;
        // No sum here can pass 2^98, and every difference follows the comparison that makes it safe.
        unchecked {
            uint256 allowance = sums.allowance;
            for (uint256 k = 0; k < 2; ++k) {
                uint256 needed = Math.min(uint256(owed[k]) + wanted[k], type(uint96).max);
                if (needed < reserve[k]) give[k] = reserve[k] - uint96(needed);
                else take[k] = uint96(Math.min(needed - reserve[k], allowance));
                allowance -= take[k];
            }
            (uint96[2] memory taken, bool exchanged) = ORDER_BOOK.exchange(order, provider, take, give);
            for (uint256 k = 0; k < 2; ++k) {
                uint96 held = reserve[k] + taken[k] - give[k];
                owed[k] = _min(owed[k], held);
                reserve[k] = held - owed[k];
                counted[k] += owed[k];
                sums.allowance -= taken[k];
                sums.taken += taken[k];
                sums.freed += give[k];
                sums.paid += owed[k];
                if (!exchanged) sums.orphaned += give[k];
            }
            (account.rentReserve, account.feeReserve) = (reserve[0], reserve[1]);
            emit ReserveChanged(key, order, owed, counted, reserve, exchanged);
        }
    }

    function _book(Sides calldata sides, bytes32 key, Sums memory sums) private {
        total[key] = total[key] + sums.taken - sums.freed - sums.paid;
        PACT_BOOK.account(
            sides.provider,
            sides.providerAgent,
            int256(sums.taken) - int256(sums.freed),
            -int256(sums.orphaned)
        );
        if (sums.paid > 0) PACT_BOOK.account(sides.edge, sides.edgeAgent, 0, -int256(sums.paid));
    }

    function _heldOf(bytes32 key, Line[] calldata lines) private view returns (uint256 held) {
        for (uint256 i = 0; i < lines.length; ++i) {
            Account storage account = _accounts[key][lines[i].order];
            held += uint256(account.rentReserve) + account.feeReserve;
        }
    }

    function _min(uint96 a, uint96 b) private pure returns (uint96) {
        return a < b ? a : b;
    }
}
