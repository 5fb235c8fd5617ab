// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Blockhash} from "@openzeppelin/contracts/utils/Blockhash.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Registry, Role} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";
import {Vault} from "./Vault.sol";

/// @title Verification: the bonds of the edges that stand for the committee, and its election.
/// @notice A bond is apart from any deposit, and nobody has to post one. It lapses unless renewed.
/// Penalties go to a pool and rewards come from it. No contract can check a verdict, so what a bond
/// can lose and earn in a period is bounded, and with it what a false majority can take.
contract Committee is Schedule {
    /// @dev The edge stands from `firstPeriod` to `lastPeriod`. It has had `rewards` in `rewardedIn`.
    struct Bond {
        uint96 amount;
        uint40 firstPeriod;
        uint40 lastPeriod;
        uint32 slashedIn;
        uint32 rewardedIn;
        uint8 rewards;
    }

    /// @dev `members` is in order of election, and empty until then.
    struct Election {
        uint40 period;
        uint64 seedBlock;
        bool held;
        address[] members;
    }

    uint40 private constant ACTIVE = type(uint40).max;
    uint256 private constant SEATS = 5;
    uint256 private constant MOST_CANDIDATES = 256;
    uint40 private constant TERM_PERIODS = 16;
    uint40 private constant ELECTIONS_KEPT = 4;
    uint8 private constant MOST_REWARDS = 8;

    uint96 public immutable STAKE;
    Vault private immutable VAULT;
    Registry private immutable REGISTRY;
    address private immutable PERFORMANCE;

    uint256 public pool;
    mapping(address edge => Bond) private _bonds;
    address[] private _candidates;
    Election[ELECTIONS_KEPT] private _elections;

    event Staked(address indexed edge, uint96 added, uint40 lastPeriod);
    event Released(address indexed edge, uint96 bond, uint256 fromPool);
    event Sponsored(address indexed wallet, uint96 amount);
    event Slashed(address indexed edge, uint96 amount);
    event Rewarded(address indexed edge, uint256 amount);
    event ElectionCalled(uint40 period, uint64 seedBlock);
    event Elected(uint40 period, bytes32 seed, address[] members);

    error NotTheMarket();
    error NotAnEdge(address wallet);
    error TooManyCandidates();
    error NoBond();
    error TooEarly();
    error AlreadyDrawn();
    error NoSeed();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        uint96 amount,
        Vault vault,
        Registry registry,
        address performance
    ) Schedule(slotSeconds, windowSeconds) {
        STAKE = amount;
        VAULT = vault;
        REGISTRY = registry;
        PERFORMANCE = performance;
    }

    /// @notice Posts or refills an edge's bond out of its balance, and renews its candidacy.
    function stake(address edge) external {
        require(REGISTRY.isEnrolled(edge, Role.Edge), NotAnEdge(edge));
        Bond storage bond = _bonds[edge];
        uint40 period = _currentPeriod();
        if (bond.lastPeriod == 0) {
            require(_candidates.length < MOST_CANDIDATES, TooManyCandidates());
            _candidates.push(edge);
        }
        // Nobody enters an election whose seed may be known.
        if (bond.lastPeriod < period || bond.amount == 0) bond.firstPeriod = period + 1;
        uint96 added = STAKE - bond.amount;
        (bond.amount, bond.lastPeriod) = (STAKE, period + TERM_PERIODS);
        emit Staked(edge, added, bond.lastPeriod);

        REGISTRY.fund(edge, msg.sender, added);
        VAULT.lock(edge, added);
    }

    /// @notice Ends a candidacy with this period.
    function retire(address edge) external {
        REGISTRY.checkAgent(edge, msg.sender, ACTIVE);
        require(_bonds[edge].lastPeriod > _currentPeriod(), NoBond());
        _bonds[edge].lastPeriod = _currentPeriod();
        emit Staked(edge, 0, _currentPeriod());
    }

    /// @notice Anyone frees a bond once its last period has been judged. The last one takes the pool.
    function release(address edge) external {
        Bond memory bond = _bonds[edge];
        require(bond.lastPeriod != 0, NoBond());
        require(_currentPeriod() > bond.lastPeriod + 1, TooEarly());
        delete _bonds[edge];
        uint256 i = 0;
        while (_candidates[i] != edge) ++i;
        _candidates[i] = _candidates[_candidates.length - 1];
        _candidates.pop();

        uint256 fromPool = _candidates.length == 0 ? pool : 0;
        pool -= fromPool;
        emit Released(edge, bond.amount, fromPool);
        VAULT.release(edge, bond.amount + fromPool);
    }

    /// @notice Gives part of the caller's balance to the pool.
    function sponsor(uint96 amount) external {
        require(_candidates.length > 0, NoBond());
        pool += amount;
        emit Sponsored(msg.sender, amount);
        VAULT.lock(msg.sender, amount);
    }

    /// @notice Fixes the next block as the seed of this period's election. A seed that the EVM has
    /// forgotten is not drawn again: the period goes without a committee.
    function callElection() external {
        uint40 period = _currentPeriod();
        Election storage election = _elections[period % ELECTIONS_KEPT];
        require(election.period != period, AlreadyDrawn());
        (election.period, election.seedBlock, election.held) = (period, uint64(block.number + 1), false);
        delete election.members;
        emit ElectionCalled(period, election.seedBlock);
    }

    /// @notice Seats the enrolled candidates whose hashes with the seed are lowest.
    function elect() external {
        uint40 period = _currentPeriod();
        Election storage election = _elections[period % ELECTIONS_KEPT];
        bytes32 seed = Blockhash.blockHash(election.seedBlock);
        require(election.period == period && seed != 0, NoSeed());
        require(!election.held, AlreadyDrawn());
        election.held = true;

        bytes32 last;
        for (uint256 seat = 0; seat < SEATS; ++seat) {
            (address next, bytes32 lowest) = (address(0), ~bytes32(0));
            for (uint256 i = 0; i < _candidates.length; ++i) {
                bytes32 lot = keccak256(abi.encode(seed, _candidates[i]));
                if (lot > last && lot < lowest && _stands(_candidates[i], period)) {
                    (next, lowest) = (_candidates[i], lot);
                }
            }
            if (next == address(0)) break;
            election.members.push(next);
            last = lowest;
        }
        emit Elected(period, seed, election.members);
    }

    /// @notice Moves a quarter of the stake from an edge's bond, if it has one, to the pool, once a period.
    function slash(address edge) external {
        require(msg.sender == PERFORMANCE, NotTheMarket());
        Bond storage bond = _bonds[edge];
        uint32 period = uint32(_currentPeriod());
        uint96 amount = uint96(Math.min(bond.amount, STAKE / 4));
        if (amount == 0 || bond.slashedIn == period) return;
        bond.slashedIn = period;
        bond.amount -= amount;
        pool += amount;
        emit Slashed(edge, amount);
    }

    /// @notice Pays an edge that has a bond a sixteenth of the pool, and at most a hundredth of the
    /// stake, up to eight times a period.
    /// @dev Wallets and cases cost nothing to make up, so only the bond limits what can be drawn.
    function reward(address edge) external {
        require(msg.sender == PERFORMANCE, NotTheMarket());
        Bond storage bond = _bonds[edge];
        uint32 period = uint32(_currentPeriod());
        uint8 rewards = bond.rewardedIn == period ? bond.rewards : 0;
        uint256 amount = Math.min(pool / 16, STAKE / 100);
        if (amount == 0 || bond.amount == 0 || rewards == MOST_REWARDS) return;
        (bond.rewardedIn, bond.rewards) = (period, rewards + 1);
        pool -= amount;
        emit Rewarded(edge, amount);
        VAULT.release(edge, amount);
    }

    /// @notice What is left of an edge's bond, and the periods in which it stands.
    function bonds(address edge)
        external
        view
        returns (uint96 amount, uint40 firstPeriod, uint40 lastPeriod)
    {
        Bond storage bond = _bonds[edge];
        return (bond.amount, bond.firstPeriod, bond.lastPeriod);
    }

    /// @notice The committee of a recent slot's period, or nobody.
    function membersAt(uint40 slot) external view returns (address[] memory members) {
        Election storage election = _elections[slot / PERIOD_SLOTS % ELECTIONS_KEPT];
        if (election.period == slot / PERIOD_SLOTS) members = election.members;
    }

    function _stands(address edge, uint40 period) private view returns (bool) {
        Bond storage bond = _bonds[edge];
        return bond.amount > 0 && bond.firstPeriod <= period && period <= bond.lastPeriod
            && REGISTRY.isEnrolled(edge, Role.Edge);
    }
}
