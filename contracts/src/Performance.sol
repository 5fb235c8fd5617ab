// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Committee} from "./Committee.sol";
import {Endorsement, Messages, Topic} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {Registry} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";

/// @title Performance: turns the committee's votes and failed proofs into rewards, penalties and reputation.
/// @notice In each period the committee judges, for every edge and topic, one of the submissions of
/// the period before, which the election's seed picks. A majority of its seats decides.
contract Performance is Schedule {
    /// @dev `votes[1]` has a bit for each seat that found the submission valid, `votes[0]` for the others.
    struct Case {
        uint40 period;
        bool decided;
        uint8[2] votes;
    }

    uint256 private constant LEAST_MEMBERS = 3;
    int256 private constant PENALTY = -10;
    /// @dev Reputation stays within this of zero, so that neither good nor bad conduct counts for ever.
    int256 private constant BOUND = 50;

    Notary private immutable NOTARY;
    Registry private immutable REGISTRY;
    Committee private immutable COMMITTEE;
    address private immutable PACT_BOOK;

    mapping(address edge => int256) public reputation;
    mapping(address edge => mapping(Topic => Case)) private _cases;

    event Voted(uint40 period, address indexed edge, Topic topic, address indexed member, bool valid);
    event Judged(uint40 period, address indexed edge, Topic topic, bool valid);
    event Rated(address indexed edge, int256 reputation);

    error NotTheMarket();
    error NotAMember(address wallet);
    error AlreadyVoted();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Registry registry,
        Committee committee,
        address pactBook
    ) Schedule(slotSeconds, windowSeconds) {
        NOTARY = notary;
        REGISTRY = registry;
        COMMITTEE = committee;
        PACT_BOOK = pactBook;
    }

    /// @notice Counts a member's verdict, which it signed for this period, on another edge.
    function vote(address edge, Topic topic, bool valid, Endorsement calldata member) external {
        uint40 period = _currentPeriod();
        address[] memory members = COMMITTEE.membersAt(_currentSlot());
        uint256 seat = 0;
        while (seat < members.length && members[seat] != member.wallet) ++seat;
        require(
            seat < members.length && members.length >= LEAST_MEMBERS && member.wallet != edge,
            NotAMember(member.wallet)
        );
        REGISTRY.checkAgent(member.wallet, member.agent, _currentSlot());
        NOTARY.check(member.agent, Messages.verdict(period, edge, topic, valid), member.signature);

        Case memory tally = _cases[edge][topic];
        if (tally.period != period) tally = Case(period, false, [0, 0]);
        require(!tally.decided && (tally.votes[0] | tally.votes[1]) >> seat & 1 == 0, AlreadyVoted());
        uint8 side = tally.votes[valid ? 1 : 0] |= uint8(1 << seat);
        uint256 count = 0;
        for (uint256 i = 0; i < members.length; ++i) {
            count += side >> i & 1;
        }
        tally.decided = 2 * count > members.length;
        _cases[edge][topic] = tally;
        emit Voted(period, edge, topic, member.wallet, valid);
        if (!tally.decided) return;

        emit Judged(period, edge, topic, valid);
        _rate(edge, valid ? int256(1) : PENALTY);
        // The voters are paid before any penalty is in the pool, and so the same for either verdict.
        for (uint256 i = 0; i < members.length; ++i) {
            if (side >> i & 1 == 1) COMMITTEE.reward(members[i]);
        }
        if (valid) COMMITTEE.reward(edge);
        else COMMITTEE.slash(edge);
    }

    /// @notice Marks down an edge whose pact was rolled back. Its deposit was the penalty in money.
    function noteRollback(address edge) external {
        require(msg.sender == PACT_BOOK, NotTheMarket());
        _rate(edge, PENALTY);
    }

    function _rate(address edge, int256 change) private {
        int256 rating = reputation[edge] + change;
        rating = rating > BOUND ? BOUND : rating < -BOUND ? -BOUND : rating;
        reputation[edge] = rating;
        emit Rated(edge, rating);
    }
}
