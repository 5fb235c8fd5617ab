// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Endorsement, Kind, Messages, Pact, Topic} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Performance} from "../../src/Performance.sol";
import {Registry} from "../../src/Registry.sol";
import {DEADLINE} from "../Base.sol";
import {PERIOD, STAKE} from "../fixtures/Market.sol";
import {EDGE, FUNDS, STRANGER} from "../fixtures/Parties.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

contract PerformanceTest is PeersBase {
    address[] private members;

    function testFuzz_MajorityDecidesAndIsPaidAlikeForEitherVerdict(bool valid) external {
        _seat(5);
        _stake(EDGE);
        _sponsor(STAKE);
        _vote(0, !valid);
        _vote(1, valid);
        _vote(2, valid);
        _assertReputation(0);
        _vote(3, valid);
        _assertReputation(valid ? int256(1) : -10);
        VM.assertEq(_bond(), valid ? STAKE : STAKE - STAKE / 4);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - STAKE + (valid ? STAKE / 100 : 0));
        VM.assertEq(c.vault.balanceOf(members[0]), FUNDS - STAKE);
        VM.assertEq(c.vault.balanceOf(members[3]), FUNDS - STAKE + STAKE / 100);
        VM.expectPartialRevert(Performance.AlreadyVoted.selector);
        _vote(4, valid);
    }

    function test_MemberVotesOnceAndNeverOnItself() external {
        _seat(3);
        _vote(0, true);
        VM.expectPartialRevert(Performance.AlreadyVoted.selector);
        _vote(0, false);
        VM.expectPartialRevert(Performance.NotAMember.selector);
        peers.vote(members[0], Topic.Demand, true, members[0]);
        VM.expectPartialRevert(Performance.NotAMember.selector);
        peers.vote(EDGE, Topic.Demand, true, STRANGER);
    }

    function test_TwoAreNoCommittee() external {
        _seat(2);
        VM.expectPartialRevert(Performance.NotAMember.selector);
        _vote(0, false);
    }

    function test_VotesAndVerdictsEndWithTheirPeriod() external {
        _seat(3);
        bytes32 verdict = Messages.verdict(uint40(VM.getBlockTimestamp() / PERIOD), EDGE, Topic.Demand, false);
        Endorsement memory old = Endorsement(members[0], members[0], parties.sign(members[0], verdict));
        _vote(1, false);
        _nextPeriod();
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.performance.vote(EDGE, Topic.Demand, false, old);
        old.agent = STRANGER;
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.performance.vote(EDGE, Topic.Demand, false, old);
        _vote(2, false);
        _assertReputation(0);
    }

    function test_TieDecidesNothing() external {
        _seat(4);
        for (uint256 seat = 0; seat < 4; ++seat) {
            _vote(seat, seat < 2);
        }
        _assertReputation(0);
    }

    function test_FalseMajorityTakesAQuarterOfTheBondAPeriodAndNoMore() external {
        _seat(4);
        _stake(EDGE);
        for (uint256 period = 1; period < 6; ++period) {
            for (uint8 topic = 0; topic < 3; ++topic) {
                _decide(EDGE, Topic(topic), false);
            }
            VM.assertEq(_bond(), period < 4 ? STAKE - period * STAKE / 4 : 0);
            _nextPeriod();
        }
        _assertReputation(-50);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - STAKE);
        VM.assertEq(peers.members().length, 4);
    }

    function test_MadeUpCasesCannotDrainThePool() external {
        _seat(4);
        _sponsor(STAKE);
        for (uint256 period = 1; period < 3; ++period) {
            for (uint160 madeUp = 1; madeUp < 20; ++madeUp) {
                _decide(address(madeUp), Topic.Demand, false);
            }
            VM.assertEq(c.committee.pool(), STAKE - period * 3 * 8 * STAKE / 100);
            _nextPeriod();
        }
    }

    function test_EdgeWithoutABondEarnsReputationAndNoMoney() external {
        _seat(4);
        _sponsor(STAKE);
        _decide(EDGE, Topic.Demand, true);
        _assertReputation(1);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS);
    }

    function test_GoodNameHasABound() external {
        _seat(4);
        for (uint256 i = 0; i < 51; ++i) {
            if (i > 0 && i % 3 == 0) peers.seat(members);
            _decide(EDGE, Topic(i % 3), true);
        }
        _assertReputation(50);
    }

    function test_RollbackCostsReputationAndNoBond() external {
        _stake(EDGE);
        Pact memory holding = _registered(Kind.Holding);
        parties.settle(_registered(Kind.Task), 1);
        VM.warp(DEADLINE);
        c.prefetch.rollBack(holding);
        _assertReputation(-10);
        VM.assertEq(_bond(), STAKE);
    }

    function test_OnlyThePactBookNotesARollback() external {
        VM.expectPartialRevert(Performance.NotTheMarket.selector);
        c.performance.noteRollback(EDGE);
    }

    function _seat(uint256 count) private {
        members = peers.seat(peers.enlist(count));
    }

    function _vote(uint256 seat, bool valid) private {
        peers.vote(EDGE, Topic.Demand, valid, members[seat]);
    }

    /// @dev The first three members agree.
    function _decide(address edge, Topic topic, bool valid) private {
        for (uint256 seat = 0; seat < 3; ++seat) {
            peers.vote(edge, topic, valid, members[seat]);
        }
    }

    function _nextPeriod() private {
        _wait(PERIOD);
        peers.elect();
    }

    function _bond() private view returns (uint96 amount) {
        (amount,,) = c.committee.bonds(EDGE);
    }

    function _assertReputation(int256 expected) private view {
        VM.assertTrue(c.performance.reputation(EDGE) == expected, "reputation");
    }
}
