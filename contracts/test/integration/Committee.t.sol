// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Committee} from "../../src/Committee.sol";
import {Endorsement, Kind, Messages, Pact, Topic} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Performance} from "../../src/Performance.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {DEADLINE} from "../Base.sol";
import {PERIOD, STAKE} from "../fixtures/Market.sol";
import {EDGE, FUNDS, PROVIDER, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

contract CommitteeTest is PeersBase {
    address[] private members;

    function test_OnlyAnEdgeOrItsAgentStakesWithinTheCap() external {
        VM.expectPartialRevert(Committee.NotAnEdge.selector);
        c.committee.stake(PROVIDER);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.committee.stake(EDGE);
        VM.prank(EDGE);
        c.registry.authorize(address(this), STAKE - 1);
        VM.expectPartialRevert(Registry.CapExceeded.selector);
        c.committee.stake(EDGE);
    }

    function test_RetiredBondWaitsToBeJudgedAndTheLastTakesThePool() external {
        VM.expectPartialRevert(Committee.NoBond.selector);
        c.committee.sponsor(0);
        _stake(EDGE);
        _sponsor(900);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.committee.retire(EDGE);
        VM.prank(EDGE);
        c.committee.retire(EDGE);
        _wait(PERIOD);
        VM.expectPartialRevert(Committee.TooEarly.selector);
        c.committee.release(EDGE);
        _wait(PERIOD);
        c.committee.release(EDGE);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS + 900);
        VM.expectPartialRevert(Committee.NoBond.selector);
        c.committee.release(EDGE);
    }

    function testFuzz_SeatsTheFiveLowestLots(uint32 blocks) external {
        _mine(blocks);
        address[] memory edges = peers.enlist(7);
        members = peers.seat(edges);
        bytes32 seed = blockhash(VM.getBlockNumber() - 1);
        VM.assertEq(members.length, 5);
        for (uint256 i = 0; i < edges.length; ++i) {
            uint256 rank = 0;
            for (uint256 j = 0; j < edges.length; ++j) {
                if (keccak256(abi.encode(seed, edges[j])) < keccak256(abi.encode(seed, edges[i]))) ++rank;
            }
            if (rank < 5) VM.assertEq(members[rank], edges[i]);
        }
    }

    function test_NeitherALatecomerNorAResignedEdgeIsSeated() external {
        _stake(RIVAL);
        VM.prank(RIVAL);
        c.registry.resign(RIVAL, Role.Edge);
        _wait(PERIOD);
        _stake(EDGE);
        peers.elect();
        VM.assertEq(peers.members().length, 0);
    }

    function test_SeedIsDrawnAndUsedOnce() external {
        c.committee.callElection();
        VM.expectPartialRevert(Committee.NoSeed.selector);
        c.committee.elect();
        _mine(2);
        VM.expectPartialRevert(Committee.AlreadyDrawn.selector);
        c.committee.callElection();
        c.committee.elect();
        VM.expectPartialRevert(Committee.AlreadyDrawn.selector);
        c.committee.elect();
        _wait(4 * PERIOD);
        VM.expectPartialRevert(Committee.NoSeed.selector);
        c.committee.elect();
    }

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
        _wait(PERIOD);
        peers.elect();
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.performance.vote(EDGE, Topic.Demand, false, old);
        old.agent = STRANGER;
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.performance.vote(EDGE, Topic.Demand, false, old);
        _vote(2, false);
        _assertReputation(0);
    }

    function test_DishonestMajorityTakesTheBondAndNoMore() external {
        _seat(3);
        _stake(EDGE);
        for (uint256 i = 0; i < 6; ++i) {
            _vote(0, false);
            _vote(1, false);
            _wait(PERIOD);
            peers.elect();
        }
        _assertReputation(-50);
        VM.assertEq(_bond(), 0);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - STAKE);
        VM.assertEq(peers.members().length, 3);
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

    function test_OnlyTheMarketRewardsAndPenalises() external {
        VM.expectPartialRevert(Committee.NotTheMarket.selector);
        c.committee.slash(EDGE);
        VM.expectPartialRevert(Committee.NotTheMarket.selector);
        c.committee.reward(EDGE);
        VM.expectPartialRevert(Performance.NotTheMarket.selector);
        c.performance.noteRollback(EDGE);
    }

    function _seat(uint256 count) private {
        members = peers.seat(peers.enlist(count));
    }

    function _stake(address edge) private {
        VM.prank(edge);
        c.committee.stake(edge);
    }

    function _sponsor(uint96 amount) private {
        VM.prank(PROVIDER);
        c.committee.sponsor(amount);
    }

    function _vote(uint256 seat, bool valid) private {
        peers.vote(EDGE, Topic.Demand, valid, members[seat]);
    }

    function _bond() private view returns (uint256 amount) {
        (amount,,) = c.committee.bonds(EDGE);
    }

    function _assertReputation(int256 expected) private view {
        VM.assertTrue(c.performance.reputation(EDGE) == expected, "reputation");
    }
}
