// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Schedule} from "./Schedule.sol";

enum Role {
    Provider,
    Edge,
    Coordinator,
    Terminal
}

/// @notice How to reach a party. Only the `Enrolled` event keeps it, because no contract reads it.
struct Profile {
    address operator;
    string url;
    string ipfs;
    bytes32 encryptionKey;
    uint64 capacity;
}

/// @title Who takes part, and which agent keys act for them.
/// @notice A wallet may always act for itself, with no cap.
contract Registry is Schedule {
    /// @param cap Bounds `spent` and, apart from it, `funded`.
    /// @param spent What the agent's signatures have locked in pacts, less what came back.
    /// @param lastSlot The last slot that it may sign for: zero if unknown, the maximum until revoked.
    /// @param funded All that it has ever moved from the wallet's balance into orders.
    struct Agent {
        uint96 cap;
        uint96 spent;
        uint40 lastSlot;
        uint96 funded;
    }

    uint40 private constant ACTIVE = type(uint40).max;
    uint256 private constant MAX_TEXT = 256;

    address private immutable ORDER_BOOK;
    address private immutable PACT_BOOK;

    mapping(address wallet => mapping(Role => bool)) public isEnrolled;
    mapping(address wallet => mapping(address agent => Agent)) public agents;

    event Enrolled(address indexed wallet, Role role, Profile profile);
    event Resigned(address indexed wallet, Role role);
    event AgentAuthorized(address indexed wallet, address indexed agent, uint96 cap);
    event AgentRevoked(address indexed wallet, address indexed agent, uint40 lastSlot);

    error NotTheMarket();
    error NotAnAgent(address wallet, address agent);
    error AgentWasRevoked(address agent);
    error CapOnlyRises(uint96 cap);
    error CapExceeded(address agent, uint96 left, uint256 needed);
    error ProfileTooLong();

    constructor(uint32 slotSeconds, uint32 windowSeconds, address orderBook, address pactBook)
        Schedule(slotSeconds, windowSeconds)
    {
        ORDER_BOOK = orderBook;
        PACT_BOOK = pactBook;
    }

    /// @notice Enrols `wallet` in a role, or replaces its profile.
    function enroll(address wallet, Role role, Profile calldata profile) external {
        checkAgent(wallet, msg.sender, ACTIVE);
        require(
            bytes(profile.url).length <= MAX_TEXT && bytes(profile.ipfs).length <= MAX_TEXT, ProfileTooLong()
        );
        isEnrolled[wallet][role] = true;
        emit Enrolled(wallet, role, profile);
    }

    /// @notice Takes `wallet` off the list. What it has signed still binds it.
    function resign(address wallet, Role role) external {
        checkAgent(wallet, msg.sender, ACTIVE);
        delete isEnrolled[wallet][role];
        emit Resigned(wallet, role);
    }

    /// @notice Names an agent of the caller, or raises its cap.
    /// @dev Lowering a cap would void work under way, so the way down is `revoke` and a new key.
    function authorize(address agent, uint96 cap) external {
        Agent storage record = agents[msg.sender][agent];
        require(record.lastSlot == 0 || record.lastSlot == ACTIVE, AgentWasRevoked(agent));
        require(cap >= record.cap, CapOnlyRises(record.cap));
        record.cap = cap;
        record.lastSlot = ACTIVE;
        emit AgentAuthorized(msg.sender, agent, cap);
    }

    /// @notice Ends an agent's calls now. Its pacts stay good up to the next slot, since pacts are
    /// signed one slot ahead.
    function revoke(address agent) external {
        Agent storage record = agents[msg.sender][agent];
        require(record.lastSlot == ACTIVE, NotAnAgent(msg.sender, agent));
        record.lastSlot = _currentSlot() + 1;
        emit AgentRevoked(msg.sender, agent, record.lastSlot);
    }

    /// @notice Counts money that an active agent puts into an order.
    function fund(address wallet, address agent, uint256 amount) external {
        require(msg.sender == ORDER_BOOK, NotTheMarket());
        if (agent == wallet) return;
        checkAgent(wallet, agent, ACTIVE);
        Agent storage record = agents[wallet][agent];
        record.funded = _add(record.funded, amount, record.cap, agent);
    }

    /// @notice Counts money that an agent's signature locks in a pact for `slot`.
    function spend(address wallet, address agent, uint40 slot, uint96 amount) external {
        require(msg.sender == PACT_BOOK, NotTheMarket());
        if (agent == wallet) return;
        checkAgent(wallet, agent, slot);
        Agent storage record = agents[wallet][agent];
        record.spent = _add(record.spent, amount, record.cap, agent);
    }

    /// @notice Uncounts what a closed pact gave back.
    function refund(address wallet, address agent, uint96 amount) external {
        require(msg.sender == PACT_BOOK, NotTheMarket());
        if (agent != wallet) agents[wallet][agent].spent -= amount;
    }

    /// @notice Reverts unless `agent` may sign for `wallet` in `slot`.
    function checkAgent(address wallet, address agent, uint40 slot) public view {
        uint40 lastSlot = agents[wallet][agent].lastSlot;
        require(agent == wallet || (lastSlot != 0 && slot <= lastSlot), NotAnAgent(wallet, agent));
    }

    function _add(uint96 used, uint256 amount, uint96 cap, address agent) private pure returns (uint96) {
        require(amount <= cap - used, CapExceeded(agent, cap - used, amount));
        return used + uint96(amount);
    }
}
