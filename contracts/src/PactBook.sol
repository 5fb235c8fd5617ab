// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Messages, Pact} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {OrderBook} from "./OrderBook.sol";
import {Performance} from "./Performance.sol";
import {Registry} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";
import {Vault} from "./Vault.sol";

/// @title Locks a pact's pay and deposit, and pays them out as its escrow decides.
/// @notice An edge signs a pact only once it has checked the content, so declining is not signing.
/// The signatures carry all the authority: anyone may send them, however long after the work.
contract PactBook is Schedule {
    using Messages for Pact;

    /// @dev Seats start above the addresses, so the two kinds of key in `_taken` cannot meet.
    uint256 private constant SEATS = 1 << 160;

    Notary private immutable NOTARY;
    Vault internal immutable VAULT;
    Registry internal immutable REGISTRY;
    OrderBook private immutable ORDER_BOOK;
    Performance private immutable PERFORMANCE;
    address private immutable PREFETCH_ESCROW;
    address private immutable DELIVERY_ESCROW;

    mapping(bytes32 pact => bool) public isOpen;
    /// @dev One bit a slot for each seat and each edge of an order. It outlives the pact, which is
    /// what stops a closed pact from being registered and paid again.
    mapping(bytes32 word => uint256) private _taken;

    event PactRegistered(bytes32 indexed id, Pact pact);
    /// @param paid What the edge earned.
    /// @param forfeited Whether the deposit went to the provider: a rollback.
    /// @param restored Whether the rest of the pay went back to the order, not to the provider's balance.
    event PactClosed(bytes32 indexed id, uint96 paid, bool forfeited, bool restored);

    /// @notice Comes before the `PactClosed` of a rollback that took only part of the deposit.
    event DepositSpared(bytes32 indexed id, uint96 amount);

    error NotTheMarket();
    error TooLate();
    error SlotTaken();
    error PactNotOpen();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Vault vault,
        Registry registry,
        OrderBook orderBook,
        Performance performance,
        address prefetchEscrow,
        address deliveryEscrow
    ) Schedule(slotSeconds, windowSeconds) {
        NOTARY = notary;
        VAULT = vault;
        REGISTRY = registry;
        ORDER_BOOK = orderBook;
        PERFORMANCE = performance;
        PREFETCH_ESCROW = prefetchEscrow;
        DELIVERY_ESCROW = deliveryEscrow;
    }

    /// @notice Locks the pay out of the order's budget and the deposit out of the edge's balance.
    function register(Pact calldata pact, bytes calldata registration, bytes calldata commitment) external {
        require(!_pastRegistration(pact.slot), TooLate());
        bytes32 id = pact.id();
        NOTARY.check(pact.providerAgent, id, registration);
        NOTARY.check(pact.edgeAgent, id, commitment);

        require(_take(pact, uint160(pact.edge)), SlotTaken());
        bool hadSeat = _take(pact, SEATS | pact.seat);
        isOpen[id] = true;
        require(_beforeLock(pact, id) || hadSeat, SlotTaken());
        emit PactRegistered(id, pact);

        REGISTRY.spend(pact.provider, pact.providerAgent, pact.slot, pact.pay);
        REGISTRY.spend(pact.edge, pact.edgeAgent, pact.slot, pact.deposit);
        ORDER_BOOK.reserve(pact);
        VAULT.lock(pact.edge, pact.deposit);
    }

    /// @notice Pays the edge `paid` of the pact's pay, returns the rest, and deletes the pact.
    function close(Pact calldata pact, uint96 paid, bool forfeit) external {
        _checkEscrow(pact);
        _close(pact, paid, forfeit, forfeit ? 0 : pact.deposit);
    }

    /// @notice Rolls a pact back like `close`, but spares part of the deposit.
    function closeShort(Pact calldata pact, uint96 paid, uint96 spared) external {
        _checkEscrow(pact);
        _close(pact, paid, true, spared);
    }

    /// @notice Whether an edge has registered a holding of an order for a slot.
    function holds(bytes32 order, uint40 slot, address edge) external view returns (bool) {
        return _held(order, slot, uint160(edge));
    }

    /// @notice How many edges have. It reads one word for each of the order's seats.
    function holders(bytes32 order, uint40 slot) external view returns (uint256 count) {
        for (uint256 seat = ORDER_BOOK.seats(order); seat > 0; --seat) {
            if (_held(order, slot, SEATS | (seat - 1))) ++count;
        }
    }

    /// @dev Runs when a pact is taken, before its pay and deposit are locked.
    /// @return Whether the pact stands even if another edge has its seat.
    function _beforeLock(Pact calldata, bytes32) internal virtual returns (bool) {
        return false;
    }

    /// @param returned How much of the deposit goes back to the edge.
    function _close(Pact calldata pact, uint96 paid, bool forfeit, uint96 returned) internal virtual {
        bytes32 id = pact.id();
        require(isOpen[id], PactNotOpen());
        delete isOpen[id];

        uint96 unpaid = pact.pay - paid;
        bool restored = unpaid == 0 || ORDER_BOOK.restore(pact.order, pact.kind, unpaid);
        uint256 toProvider = uint256(pact.deposit - returned) + (restored ? 0 : unpaid);
        if (forfeit && returned > 0) emit DepositSpared(id, returned);
        emit PactClosed(id, paid, forfeit, restored);

        if (unpaid > 0) REGISTRY.refund(pact.provider, pact.providerAgent, unpaid);
        REGISTRY.refund(pact.edge, pact.edgeAgent, returned);
        VAULT.release(pact.edge, uint256(paid) + returned);
        if (toProvider > 0) VAULT.release(pact.provider, toProvider);
        if (forfeit) PERFORMANCE.noteRollback(pact.edge);
    }

    function _checkEscrow(Pact calldata pact) private view {
        require(msg.sender == (pact.kind == Kind.Holding ? PREFETCH_ESCROW : DELIVERY_ESCROW), NotTheMarket());
    }

    function _take(Pact calldata pact, uint256 taker) private returns (bool wasFree) {
        (bytes32 word, uint256 bit) = _locate(pact.order, pact.kind, pact.slot, taker);
        wasFree = _taken[word] & bit == 0;
        _taken[word] |= bit;
    }

    function _held(bytes32 order, uint40 slot, uint256 taker) private view returns (bool) {
        (bytes32 word, uint256 bit) = _locate(order, Kind.Holding, slot, taker);
        return _taken[word] & bit != 0;
    }

    function _locate(bytes32 order, Kind kind, uint40 slot, uint256 taker)
        private
        pure
        returns (bytes32 word, uint256 bit)
    {
        return (keccak256(abi.encode(order, kind, taker, slot >> 8)), 1 << (slot & 0xff));
    }
}
