// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Pact} from "./Messages.sol";
import {MOST, NOTHING, Pair, pair} from "./Pair.sol";
import {Registry, Role} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";
import {Vault} from "./Vault.sol";

/// @notice What a provider asks for and pays. A GB is 10^9 bytes.
/// @param root Merkle root of the catalogue, over `size` bytes.
/// @param deadlineMs A request whose first byte takes longer is late.
/// @param deposit What an edge stakes on each holding and on each task.
/// @param rentPerGB For one slot.
struct Terms {
    bytes32 root;
    uint64 size;
    uint40 lastSlot;
    uint16 maxEdges;
    uint32 deadlineMs;
    bool isPublic;
    uint96 deposit;
    uint96 rentPerGB;
    uint96 pricePerGB;
    uint96 pricePerRequest;
    uint96 bonus;
    uint96 penalty;
}

/// @notice A pact book that has leases.
interface IHasReserves {
    /// @notice The contract that keeps the leases' reserves.
    // solhint-disable-next-line func-name-mixedcase
    function RESERVES() external view returns (address);
}

/// @title Orders and their two budgets: one for rent, one for delivery.
contract OrderBook is Schedule {
    /// @dev `budgets` is indexed by `Kind` and holds what no pact has locked.
    struct Order {
        address provider;
        uint40 lastSlot;
        uint16 maxEdges;
        uint96[2] budgets;
        uint96 deposit;
        uint96 rentPerGB;
        bytes32 root;
        uint64 size;
        uint96 pricePerGB;
        uint96 pricePerRequest;
        uint96 bonus;
        uint96 penalty;
    }

    uint256 private constant GB = 1e9;
    uint256 private constant MAX_TERM = 3660 days;
    /// @dev A seller pays to have every seat read when it certifies or redeems a trade.
    uint256 private constant MAX_EDGES = 256;

    Vault private immutable VAULT;
    Registry private immutable REGISTRY;
    address private immutable PACT_BOOK;

    mapping(bytes32 id => Order) private _orders;
    /// @dev Only the pact book knows this address. It is asked once in a transaction, and not for each order.
    address private transient _reserves;

    event OrderOpened(bytes32 indexed order, address indexed provider, string manifest, Terms terms);
    event OrderFunded(bytes32 indexed order, uint96 rent, uint96 delivery);
    event OrderClosed(bytes32 indexed order, uint40 lastSlot);
    event OrderSwept(bytes32 indexed order, uint256 refund);

    error NotTheMarket();
    error NotAProvider(address wallet);
    error OrderExists();
    error UnknownOrder();
    error BadTerms();
    error OrderEnded();
    error TooEarly();
    error PactBreaksTerms();
    error BudgetExhausted(uint96 available, uint96 needed);

    constructor(uint32 slotSeconds, uint32 windowSeconds, Vault vault, Registry registry, address pactBook)
        Schedule(slotSeconds, windowSeconds)
    {
        VAULT = vault;
        REGISTRY = registry;
        PACT_BOOK = pactBook;
    }

    /// @notice Opens an order out of `provider`'s balance.
    /// @dev The id hashes what was agreed. With a counter, a reorganisation could give signed pacts
    /// to another order.
    /// @param manifest CID of the catalogue's manifest.
    function open(
        address provider,
        bytes32 salt,
        string calldata manifest,
        Terms calldata terms,
        uint96 rent,
        uint96 delivery
    ) external returns (bytes32 id) {
        id = keccak256(abi.encode(provider, salt, keccak256(bytes(manifest)), terms));
        Order storage order = _orders[id];
        require(order.provider == address(0), OrderExists());
        require(REGISTRY.isEnrolled(provider, Role.Provider), NotAProvider(provider));
        // With a penalty above the price, a later receipt could be worth less than an earlier one.
        require(
            terms.maxEdges > 0 && terms.maxEdges <= MAX_EDGES && terms.penalty <= terms.pricePerRequest
                && bytes(manifest).length <= 128
                && terms.lastSlot * SLOT_SECONDS <= block.timestamp + MAX_TERM,
            BadTerms()
        );

        order.provider = provider;
        order.lastSlot = terms.lastSlot;
        order.maxEdges = terms.maxEdges;
        order.deposit = terms.deposit;
        order.rentPerGB = terms.rentPerGB;
        order.root = terms.root;
        order.size = terms.size;
        order.pricePerGB = terms.pricePerGB;
        order.pricePerRequest = terms.pricePerRequest;
        order.bonus = terms.bonus;
        order.penalty = terms.penalty;
        emit OrderOpened(id, provider, manifest, terms);

        topUp(id, rent, delivery);
    }

    /// @notice Ends an order with the next slot, for which pacts may already be signed. The budgets
    /// stay until `sweep`, so work done off chain is still paid.
    function close(bytes32 id) external {
        Order storage order = _known(id);
        REGISTRY.checkAgent(order.provider, msg.sender, type(uint40).max);
        uint40 lastSlot = _currentSlot() + 1;
        require(lastSlot < order.lastSlot, OrderEnded());
        order.lastSlot = lastSlot;
        emit OrderClosed(id, lastSlot);
    }

    /// @notice After the last slot's deadline, anyone returns the budgets and deletes the order.
    function sweep(bytes32 id) external {
        Order storage order = _known(id);
        require(_pastDeadline(order.lastSlot), TooEarly());
        address provider = order.provider;
        uint256 refund = uint256(order.budgets[0]) + order.budgets[1];
        delete _orders[id];
        emit OrderSwept(id, refund);
        VAULT.release(provider, refund);
    }

    /// @notice Takes a pact's pay out of its budget, if the pact keeps to the order's terms.
    function reserve(Pact calldata pact) external {
        require(msg.sender == PACT_BOOK, NotTheMarket());
        Order storage order = _known(pact.order);
        require(pact.slot <= order.lastSlot, OrderEnded());
        // Otherwise `close` could end the order before the pact, whose receipts the order prices.
        require(pact.slot <= _currentSlot() + 1, TooEarly());
        require(
            pact.provider == order.provider && pact.edge != pact.provider && pact.seat < order.maxEdges
                && pact.deposit == order.deposit,
            PactBreaksTerms()
        );
        require(
            pact.kind == Kind.Holding
                ? pact.size > 0 && pact.size <= order.size
                    && pact.pay == uint256(pact.size) * order.rentPerGB / GB
                : pact.root == order.root,
            PactBreaksTerms()
        );
        uint96 available = order.budgets[uint8(pact.kind)];
        require(pact.pay <= available, BudgetExhausted(available, pact.pay));
        order.budgets[uint8(pact.kind)] = available - pact.pay;
    }

    /// @notice Takes back what a pact did not pay out.
    /// @return taken False if the order is gone or its budget full. The provider gets the money then.
    function restore(bytes32 id, Kind kind, uint96 amount) external returns (bool taken) {
        require(msg.sender == PACT_BOOK, NotTheMarket());
        Order storage order = _orders[id];
        taken = order.provider != address(0) && amount <= type(uint96).max - order.budgets[uint8(kind)];
        if (taken) order.budgets[uint8(kind)] += amount;
    }

    /// @notice Moves money between an order's budgets and a lease's reserve.
    /// @return taken As much of `take` as the budgets had.
    /// @return exchanged False if the order is gone or a budget would overflow. Nothing has moved then.
    function exchange(bytes32 id, address provider, Pair take, Pair give)
        external
        returns (Pair taken, bool exchanged)
    {
        if (msg.sender != _reserves) {
            require(msg.sender == IHasReserves(PACT_BOOK).RESERVES(), NotTheMarket());
            _reserves = msg.sender;
        }
        Order storage order = _orders[id];
        Pair left = pair(order.budgets[0], order.budgets[1]);
        // A reserve came from its provider's order, and one that has budgets is not swept. That spares a read.
        bool known = (give != NOTHING && left != NOTHING) || order.provider == provider;
        left = left + give;
        if (!known || left.min(MOST) != left) return (NOTHING, false);
        taken = take.min(left);
        left = left - taken;
        (order.budgets[0], order.budgets[1]) = (uint96(left.rent()), uint96(left.fees()));
        return (taken, true);
    }

    /// @notice What no pact or lease has locked. Both are zero for an unknown order.
    function budgets(bytes32 id) external view returns (uint96 rent, uint96 delivery) {
        return (_orders[id].budgets[0], _orders[id].budgets[1]);
    }

    /// @notice How many edges an order pays in a slot. Zero for an unknown order.
    function seats(bytes32 id) external view returns (uint16) {
        return _orders[id].maxEdges;
    }

    /// @notice What a receipt with these totals earns. `late` must not exceed `requests`.
    function fee(bytes32 id, uint256 delivered, uint256 requests, uint256 late)
        external
        view
        returns (uint256)
    {
        Order storage order = _known(id);
        return delivered * order.pricePerGB / GB + requests * order.pricePerRequest + (requests - late)
            * order.bonus - late * order.penalty;
    }

    /// @notice Adds to a running order's budgets out of its provider's balance.
    function topUp(bytes32 id, uint96 rent, uint96 delivery) public {
        Order storage order = _known(id);
        require(order.lastSlot >= _currentSlot(), OrderEnded());
        order.budgets[0] += rent;
        order.budgets[1] += delivery;
        emit OrderFunded(id, rent, delivery);

        uint256 amount = uint256(rent) + delivery;
        REGISTRY.fund(order.provider, msg.sender, amount);
        VAULT.lock(order.provider, amount);
    }

    function _known(bytes32 id) private view returns (Order storage order) {
        order = _orders[id];
        require(order.provider != address(0), UnknownOrder());
    }
}
