// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Books} from "./Books.sol";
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

/// @title Identity: who takes part, who operates them, and which agent keys act for them.
/// @notice A wallet may always act for itself, with no cap.
contract Registry is Books, Schedule {
    /// @param cap Bounds `spent` and, apart from it, `funded`.
    /// @param spent What the agent's signatures have locked in pacts and trades, less what came back.
    /// @param lastSlot The last slot that it may sign for: zero if unknown, the maximum until revoked.
    /// @param funded All that it has ever moved from the wallet's balance into orders and bonds.
    struct Agent {
        uint96 cap;
        uint96 spent;
        uint40 lastSlot;
        uint96 funded;
    }

    uint40 private constant ACTIVE = type(uint40).max;
    uint256 private constant MAX_TEXT = 256;

    /// @notice Who keeps the admission list, which makes the market a consortium. Zero admits everybody.
    address public immutable ADMITTER;

    mapping(address wallet => bool) public isAdmitted;
    mapping(address operator => mapping(address wallet => bool)) public operates;
    mapping(address wallet => mapping(Role => bool)) public isEnrolled;
    mapping(address wallet => mapping(address agent => Agent)) public agents;
    mapping(address edge => address) private _operatorOf;

    event Enrolled(address indexed wallet, Role role, Profile profile);
    event Resigned(address indexed wallet, Role role);
    event Admitted(address indexed wallet, bool admitted);
    event Operated(address indexed operator, address indexed wallet, bool operated);
    event AgentAuthorized(address indexed wallet, address indexed agent, uint96 cap);
    event AgentRevoked(address indexed wallet, address indexed agent, uint40 lastSlot);

    error NotTheAdmitter();
    error NotAdmitted(address wallet);
    error NotOperatedBy(address operator);
    error NotAnAgent(address wallet, address agent);
    error AgentWasRevoked(address agent);
    error CapOnlyRises(uint96 cap);
    error CapExceeded(address agent, uint96 left, uint256 needed);
    error ProfileTooLong();

    constructor(uint32 slotSeconds, uint32 windowSeconds, address[4] memory books, address admitter)
        Books(books)
        Schedule(slotSeconds, windowSeconds)
    {
        ADMITTER = admitter;
    }

    /// @notice Puts a wallet on the admission list, or takes it off and out of every role. Its money
    /// and what it has signed are not touched.
    function admit(address wallet, bool admitted) external {
        require(msg.sender == ADMITTER, NotTheAdmitter());
        isAdmitted[wallet] = admitted;
        emit Admitted(wallet, admitted);
        for (uint8 role = 0; !admitted && role <= uint8(type(Role).max); ++role) {
            _resign(wallet, Role(role));
        }
    }

    /// @notice Lets a wallet name the caller as its operator. Disowning one makes it enrol again.
    function operate(address wallet, bool operated) external {
        if (!operated && _operatorOf[wallet] == msg.sender) _resign(wallet, Role.Edge);
        operates[msg.sender][wallet] = operated;
        emit Operated(msg.sender, wallet, operated);
    }

    /// @notice Enrols `wallet` in a role, or replaces its profile.
    function enroll(address wallet, Role role, Profile calldata profile) external {
        checkAgent(wallet, msg.sender, ACTIVE);
        require(
            bytes(profile.url).length <= MAX_TEXT && bytes(profile.ipfs).length <= MAX_TEXT, ProfileTooLong()
        );
        require(ADMITTER == address(0) || isAdmitted[wallet], NotAdmitted(wallet));
        address operator = profile.operator;
        require(operator == wallet || operates[operator][wallet], NotOperatedBy(operator));
        if (role == Role.Edge) _operatorOf[wallet] = operator;
        isEnrolled[wallet][role] = true;
        emit Enrolled(wallet, role, profile);
    }

    /// @notice Takes `wallet` off the list. What it has signed still binds it.
    function resign(address wallet, Role role) external {
        checkAgent(wallet, msg.sender, ACTIVE);
        _resign(wallet, role);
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

    /// @notice Counts money that an active agent puts into an order or a bond.
    function fund(address wallet, address agent, uint256 amount) external onlyBooks {
        if (agent == wallet) return;
        checkAgent(wallet, agent, ACTIVE);
        Agent storage record = agents[wallet][agent];
        record.funded = _add(record.funded, amount, record.cap, agent);
    }

    /// @notice Counts money that an agent's signature locks in a pact or a trade for `slot`.
    function spend(address wallet, address agent, uint40 slot, uint96 amount) external onlyBooks {
        if (agent == wallet) return;
        checkAgent(wallet, agent, slot);
        Agent storage record = agents[wallet][agent];
        record.spent = _add(record.spent, amount, record.cap, agent);
    }

    /// @notice Uncounts what a closed pact or trade gave back.
    function refund(address wallet, address agent, uint96 amount) external onlyBooks {
        if (agent != wallet) agents[wallet][agent].spent -= amount;
    }

    /// @notice Reverts unless `agent` may sign for `wallet` in `slot`.
    function checkAgent(address wallet, address agent, uint40 slot) public view {
        uint40 lastSlot = agents[wallet][agent].lastSlot;
        require(agent == wallet || (lastSlot != 0 && slot <= lastSlot), NotAnAgent(wallet, agent));
    }

    function _resign(address wallet, Role role) private {
        if (!isEnrolled[wallet][role]) return;
        delete isEnrolled[wallet][role];
        emit Resigned(wallet, role);
    }

    function _add(uint96 used, uint256 amount, uint96 cap, address agent) private pure returns (uint96) {
        require(amount <= cap - used, CapExceeded(agent, cap - used, amount));
        return used + uint96(amount);
    }
}
