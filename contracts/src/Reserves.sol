// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {LeasingPactBook} from "./LeasingPactBook.sol";
import {Kind, Line, Pact, Sides} from "./Messages.sol";
import {OrderBook} from "./OrderBook.sol";
import {MOST, NOTHING, Pair, pair} from "./Pair.sol";

/// @title What each lease holds of each order's budgets, and what it has paid out of that.
/// @notice Only `LeaseEscrow` and `Leases` change it. A `key` is the hash of a lease's id and number, so a new lease
/// starts from nothing.
///
/// A balance's totals include the pacts that an escrow has paid meanwhile. So such a payment is kept
/// with its slot, and counts as paid as soon as a balance reaches that slot: nothing is paid twice.
contract Reserves {
    /// @param counted How much of the totals has been paid, by balances or by escrows.
    /// @param pending How many entries of `_payouts` are not counted yet.
    /// @param wasShort Whether a balance has ever found less than it was owed.
    /// @param hasCounted Spares a lease that is only opened and closed the reading of a second word.
    struct Account {
        uint96 rentReserve;
        uint96 feeReserve;
        uint32 pending;
        bool wasShort;
        bool hasCounted;
        Pair counted;
    }

    struct Payout {
        uint40 slot;
        Kind kind;
        uint96 amount;
    }

    /// @dev What a call has moved in all. `allowance` is the most that it may take from budgets.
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
    event ReserveChanged(bytes32 key, bytes32 order, Pair paid, Pair counted, Pair reserve, bool exchanged);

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
        mapping(bytes32 => Account) storage byOrder = _accounts[key];
        forgotten = last && _heldOf(byOrder, lines) == total[key];
        Sums memory sums = Sums(allowance, 0, 0, 0, 0);
        address provider = sides.provider;
        for (uint256 i = 0; i < lines.length; ++i) {
            Line calldata line = lines[i];
            bytes32 order = line.order;
            Account storage account = byOrder[order];
            Pair counted = account.hasCounted ? account.counted : NOTHING;
            if (account.pending > 0) counted = _count(account, _payouts[key][order], slot, counted);
            Pair totals = pair(line.rent, line.fees);
            Pair owed = totals - totals.min(counted);
            Pair wanted = keep ? pair(line.rentReserve, line.feeReserve) : NOTHING;
            Pair paid = _move(provider, key, order, account, counted, owed, wanted, sums);
            if (forgotten) continue;
            if (counted + paid != NOTHING) (account.hasCounted, account.counted) = (true, counted + paid);
            if (paid != owed) account.wasShort = true;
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
        if (paid > 0) {
            _payouts[key][pact.order][account.pending] = Payout(pact.slot, pact.kind, paid);
            ++account.pending;
        }
        (Pair reserve, Pair change) = (_reserveOf(account), _only(pact.kind, amount));
        Pair wanted = back ? reserve + change : reserve - reserve.min(change);
        Sums memory sums = Sums(amount, 0, 0, 0, 0);
        _move(sides.provider, key, pact.order, account, account.counted, NOTHING, wanted, sums);
        _book(sides, key, sums);
        return (uint96(sums.freed), account.wasShort);
    }

    /// @notice What a lease holds of one order, and how much of its totals has been paid.
    function accounts(bytes32 key, bytes32 order) external view returns (Pair reserve, Pair counted) {
        Account storage account = _accounts[key][order];
        return (_reserveOf(account), account.counted);
    }

    /// @dev Takes the escrows' payouts up to `slot` off the list, and returns what is counted with them.
    function _count(
        Account storage account,
        mapping(uint256 => Payout) storage payouts,
        uint40 slot,
        Pair counted
    ) private returns (Pair) {
        for (uint256 i = account.pending; i > 0; --i) {
            Payout memory payout = payouts[i - 1];
            if (payout.slot > slot) continue;
            counted = (counted + _only(payout.kind, payout.amount)).min(MOST);
            --account.pending;
            payouts[i - 1] = payouts[account.pending];
            delete payouts[account.pending];
        }
        return counted;
    }

    /// @dev Pays `owed` and leaves `wanted` in reserve, with what the budgets can add. What is owed goes first.
    function _move(
        address provider,
        bytes32 key,
        bytes32 order,
        Account storage account,
        Pair counted,
        Pair owed,
        Pair wanted,
        Sums memory sums
    ) private returns (Pair paid) {
        Pair reserve = _reserveOf(account);
        Pair needed = (owed + wanted).min(MOST);
        Pair kept = needed.min(reserve);
        Pair given = reserve - kept;
        // What is taken stays within the allowance, and no call has the gas for enough lines to overflow a sum.
        unchecked {
            (Pair taken, bool exchanged) = ORDER_BOOK.exchange(
                order, provider, (needed - kept).limit(sums.allowance - sums.taken), given
            );
            paid = owed.min(kept + taken);
            reserve = kept + taken - paid;
            sums.taken += taken.sum();
            sums.freed += given.sum();
            sums.paid += paid.sum();
            if (!exchanged) sums.orphaned += given.sum();
            (account.rentReserve, account.feeReserve) = (uint96(reserve.rent()), uint96(reserve.fees()));
            emit ReserveChanged(key, order, paid, counted + paid, reserve, exchanged);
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

    function _heldOf(mapping(bytes32 => Account) storage byOrder, Line[] calldata lines)
        private
        view
        returns (uint256 held)
    {
        for (uint256 i = 0; i < lines.length; ++i) {
            held += _reserveOf(byOrder[lines[i].order]).sum();
        }
    }

    function _reserveOf(Account storage account) private view returns (Pair) {
        return pair(account.rentReserve, account.feeReserve);
    }

    function _only(Kind kind, uint96 amount) private pure returns (Pair) {
        return kind == Kind.Holding ? pair(amount, 0) : pair(0, amount);
    }
}
