// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {LeasingPactBook} from "./LeasingPactBook.sol";
import {Balance, Messages, Pact, Sides} from "./Messages.sol";
import {Reserves} from "./Reserves.sol";
import {Schedule} from "./Schedule.sol";

/// @title The state of each lease: its bond, how far balances have covered it, and its disputed pacts.
/// @notice The sides use `LeaseEscrow`, which checks what they send and calls this contract.
///
///     None ──first balance──→ Open ──either side alone──→ Ending
///                              └─────── a closing balance ──┴──→ Closing
///
/// A lease is None again, under the next number, once it is Closing or has expired, has nothing in
/// reserve, and has no open pact. It expires one settlement window after its last slot's work.
contract Leases is Schedule {
    enum Status {
        None,
        Open,
        Ending,
        Closing
    }

    /// @param covered No pact of these sides up to this slot can be registered, paid or rolled back.
    /// It outlives the lease.
    struct Lease {
        uint96 bond;
        uint32 number;
        uint32 serial;
        uint40 covered;
        uint40 lastSlot;
        Status status;
        uint32 openPacts;
    }

    /// @dev What a registered pact took from its lease, to be put back as far as it is not spent.
    struct Draw {
        bytes32 lease;
        uint40 slot;
        uint96 reserve;
        uint96 bond;
    }

    address private immutable ESCROW;
    Reserves private immutable RESERVES;
    LeasingPactBook private immutable PACT_BOOK;

    mapping(bytes32 id => Lease) private _leases;
    mapping(bytes32 pact => Draw) private _draws;
    mapping(bytes32 holding => bool) private _cancelled;

    event LeaseChanged(bytes32 indexed id, Sides sides, Lease lease);
    event HoldingCancelled(bytes32 holding, uint40 slot);

    error NotTheMarket();
    error LeaseNotOpen();
    error OldBalance();
    error PactCovered();
    error PactCancelled();
    error PactSecured();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        address escrow,
        Reserves reserves,
        LeasingPactBook pactBook
    ) Schedule(slotSeconds, windowSeconds) {
        ESCROW = escrow;
        RESERVES = reserves;
        PACT_BOOK = pactBook;
    }

    /// @notice Takes a balance that is not older than the last, and opens the lease if it is the first.
    /// @param room The most that the edge can add to its bond.
    /// @return keep Whether the lease goes on, and so keeps its bond and its reserves.
    function update(Sides calldata sides, Balance calldata balance, uint256 room)
        external
        returns (bool keep)
    {
        require(msg.sender == ESCROW, NotTheMarket());
        Lease storage lease = _leases[balance.lease];
        Status status = lease.status;
        require(
            balance.number == lease.number && balance.slot >= lease.covered
                && (status == Status.Closing
                        ? balance.serial == lease.serial
                        : balance.serial >= lease.serial)
                && (status != Status.None || !_pastRegistration(balance.lastSlot)),
            OldBalance()
        );
        (lease.serial, lease.covered) = (balance.serial, balance.slot);
        if (status == Status.None || (status == Status.Open && !_pastRegistration(lease.lastSlot))) {
            (lease.status, lease.lastSlot) = (Status.Open, uint40(Math.max(lease.lastSlot, balance.lastSlot)));
        }
        if (balance.closing) _stop(lease, Status.Closing);
        keep = !_isOver(lease);
        _setBond(sides, lease, keep ? uint96(Math.min(balance.bond, lease.bond + room)) : 0);
    }

    /// @notice Ends a lease with the next slot, for which pacts may already be signed.
    function end(Sides calldata sides) external {
        require(msg.sender == ESCROW, NotTheMarket());
        Lease storage lease = _leases[Messages.id(sides)];
        require(lease.status == Status.Open, LeaseNotOpen());
        _stop(lease, Status.Ending);
        _setBond(sides, lease, lease.bond);
    }

    /// @notice Frees the bond of a lease that is over, and deletes the lease if nothing else is left of it.
    function finish(Sides calldata sides) external returns (bool deleted) {
        require(msg.sender == ESCROW, NotTheMarket());
        bytes32 id = Messages.id(sides);
        Lease storage lease = _leases[id];
        require(lease.status != Status.None && _isOver(lease), LeaseNotOpen());
        deleted = lease.openPacts == 0 && RESERVES.total(_key(id, lease)) == 0;
        if (deleted) {
            (lease.number, lease.serial, lease.lastSlot, lease.status) = (lease.number + 1, 0, 0, Status.None);
        }
        _setBond(sides, lease, 0);
    }

    /// @notice Keeps a holding from being registered from now on, unless its sides have a lease.
    function cancel(bytes32 lease, bytes32 holding, uint40 slot) external {
        require(msg.sender == ESCROW, NotTheMarket());
        require(_leases[lease].status == Status.None, PactSecured());
        _cancelled[holding] = true;
        emit HoldingCancelled(holding, slot);
    }

    /// @notice Frees a pact's pay from the reserve and its deposit from the bond, as far as they go, for
    /// the pact book to lock.
    function draw(Pact calldata pact, bytes32 pactId) external returns (bool leased) {
        (Sides memory sides, bytes32 id, Lease storage lease) = _leaseOf(pact);
        require(pact.slot > lease.covered, PactCovered());
        require(!_cancelled[pactId], PactCancelled());
        if (lease.status == Status.None) return false;

        ++lease.openPacts;
        uint96 bond = uint96(Math.min(lease.bond, pact.deposit));
        _setBond(sides, lease, lease.bond - bond);
        (uint96 reserve,) = RESERVES.shift(sides, _key(id, lease), pact, pact.pay, false, 0);
        _draws[pactId] = Draw(id, pact.slot, reserve, bond);
        return true;
    }

    /// @notice Takes back what a closed pact has drawn and not spent. Otherwise a provider could empty
    /// the reserve under a balance by registering idle tasks. If a balance has found the reserve short
    /// meanwhile, the lease lasts at least another settlement window, so that it can be sent again.
    function putBack(Pact calldata pact, bytes32 pactId, uint96 paid, uint96 returned) external {
        (Sides memory sides, bytes32 id, Lease storage lease) = _leaseOf(pact);
        Draw memory drawn = _draws[pactId];
        if (drawn.lease == 0) return;

        delete _draws[pactId];
        --lease.openPacts;
        uint96 unspent = uint96(Math.saturatingSub(drawn.reserve, paid));
        (, bool wasShort) = RESERVES.shift(sides, _key(id, lease), pact, unspent, true, paid);
        if (wasShort && unspent > 0) lease.lastSlot = uint40(Math.max(lease.lastSlot, _currentSlot() - 1));
        _setBond(
            sides,
            lease,
            lease.bond + uint96(Math.min(Math.min(drawn.bond, returned), type(uint96).max - lease.bond))
        );
    }

    /// @notice Whether an open pact was registered under a lease, and a balance has covered it since.
    function covers(bytes32 pact) external view returns (bool) {
        Draw storage drawn = _draws[pact];
        return drawn.lease != 0 && drawn.slot <= _leases[drawn.lease].covered;
    }

    /// @notice A lease as it stands.
    function leases(bytes32 id) external view returns (Lease memory) {
        return _leases[id];
    }

    function _stop(Lease storage lease, Status status) private {
        (lease.status, lease.lastSlot) = (status, uint40(Math.min(lease.lastSlot, _currentSlot() + 1)));
    }

    /// @dev Every change to a lease ends here, so that its event has the whole of it.
    function _setBond(Sides memory sides, Lease storage lease, uint96 bond) private {
        int256 added = int256(uint256(bond)) - int256(uint256(lease.bond));
        lease.bond = bond;
        emit LeaseChanged(Messages.id(sides), sides, lease);
        if (added != 0) PACT_BOOK.account(sides.edge, sides.edgeAgent, added, added);
    }

    function _leaseOf(Pact calldata pact)
        private
        view
        returns (Sides memory sides, bytes32 id, Lease storage lease)
    {
        require(msg.sender == address(PACT_BOOK), NotTheMarket());
        sides = Sides(pact.provider, pact.providerAgent, pact.edge, pact.edgeAgent);
        id = Messages.id(sides);
        lease = _leases[id];
    }

    function _isOver(Lease storage lease) private view returns (bool) {
        return lease.status == Status.Closing || _pastRegistration(lease.lastSlot);
    }

    function _key(bytes32 id, Lease storage lease) private view returns (bytes32) {
        return Messages.reserveKey(id, lease.number);
    }
}
