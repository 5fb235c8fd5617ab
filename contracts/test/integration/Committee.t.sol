// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Committee} from "../../src/Committee.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {PERIOD, STAKE} from "../fixtures/Market.sol";
import {EDGE, FUNDS, PROVIDER, RIVAL} from "../fixtures/Parties.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

contract CommitteeTest is PeersBase {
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
        address[] memory members = peers.seat(edges);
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

    function test_AnyoneFreesABondThatWasNotRenewed() external {
        _stake(EDGE);
        _stake(RIVAL);
        _sponsor(900);
        _wait(17 * PERIOD);
        _stake(RIVAL);
        VM.expectPartialRevert(Committee.TooEarly.selector);
        c.committee.release(EDGE);
        _wait(PERIOD);
        c.committee.release(EDGE);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS);
        VM.expectPartialRevert(Committee.TooEarly.selector);
        c.committee.release(RIVAL);
        VM.assertEq(c.vault.balanceOf(RIVAL), FUNDS - STAKE);
    }

    function test_FullListOfCandidatesTakesNoMoreAndStillElects() external {
        for (uint160 i = 0; i < 256; ++i) {
            address edge = address(0x10000 + i);
            parties.fund(edge, STAKE);
            peers.enroll(edge, Role.Edge);
            _stake(edge);
        }
        VM.expectPartialRevert(Committee.TooManyCandidates.selector);
        _stake(EDGE);
        _wait(PERIOD);
        peers.elect{gas: 3_000_000}();
        VM.assertEq(peers.members().length, 5);
    }

    function test_OnlyPerformanceRewardsAndSlashes() external {
        VM.expectPartialRevert(Committee.NotTheMarket.selector);
        c.committee.slash(EDGE);
        VM.expectPartialRevert(Committee.NotTheMarket.selector);
        c.committee.reward(EDGE);
    }
}
