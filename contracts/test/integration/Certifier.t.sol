// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Certifier} from "../../src/Certifier.sol";
import {Endorsement, Messages, Trade} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Registry} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {DEADLINE, REGISTRATION_ENDS} from "../Base.sol";
import {EDGE_AGENT, FUNDS, RIVAL} from "../fixtures/Parties.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

contract CertifierTest is PeersBase {
    address[] private edges;
    Trade private t;
    bytes32[] private batch;
    bytes32 private digest;

    function setUp() public override {
        super.setUp();
        edges = peers.enlist(8);
    }

    function testFuzz_TakesAQuorumOfTheHoldersAndNoFewer(uint16 extra) external {
        extra %= 5;
        uint256 quorum = [3, 4, 4, 5, 6][extra];
        _sell(4 + extra);
        VM.assertEq(c.pactBook.holders(t.order, t.slot), 4 + extra);
        _assertRefused(_edges(0, quorum - 1), Certifier.NoQuorum.selector);
        _certify(_edges(0, quorum));
        VM.assertEq(c.certifier.certified(Messages.instance(t.order, t.slot, RIVAL)), digest);
        _assertRefused(_edges(0, quorum), Certifier.AlreadyCertified.selector);
    }

    function test_RefusesOutsidersRepeatsAndForgedReplies() external {
        _sell(4);
        _assertRefused(_edges(2, 3), Certifier.NotAValidator.selector);
        address[] memory signers = _edges(0, 3);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.certify(t, digest, ~digest, signers);
        signers[2] = signers[1];
        _assertRefused(signers, Certifier.NotAValidator.selector);

        Endorsement[] memory replies = new Endorsement[](3);
        (replies[0].wallet, replies[0].agent) = (edges[0], RIVAL);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.certifier.certify(t.order, t.slot, RIVAL, digest, replies);
    }

    function test_CommitteeFillsOnlyTheMissingSeats() external {
        address[] memory members = peers.seat(_edges(3, 5));
        _sell(3);
        address[] memory signers = _edges(0, 3);
        signers[2] = members[1];
        _assertRefused(signers, Certifier.NotAValidator.selector);
        signers[2] = members[0];
        _certify(signers);
    }

    function test_MemberThatHoldsCountsOnce() external {
        peers.seat(_edges(0, 3));
        _sell(3);
        _assertRefused(_edges(0, 3), Certifier.NoQuorum.selector);
        _assertPaid();
    }

    function test_CertificateHastensOnlyTheReceiptsInIt() external {
        _sell(4);
        _assertHeldBack(700);
        _certify(_edges(0, 3));
        _assertHeldBack(701);
        batch.push(peers.receipt(t, 701));
        _assertHeldBack(701);
        batch.pop();
        _assertPaid();
    }

    function test_HostileValidatorsOnlyDelayThePay() external {
        _sell(4);
        digest = "another batch";
        _certify(_edges(0, 3));
        VM.warp(REGISTRATION_ENDS - 1);
        _assertHeldBack(700);
        VM.warp(REGISTRATION_ENDS);
        _assertPaid();
    }

    /// @dev A swept order has no seats to count, so three of its eight holders would pass for a quorum.
    function test_RefusesOnceTheOrderCanBeSwept() external {
        _sell(8);
        VM.warp(DEADLINE - 1);
        _assertRefused(_edges(0, 3), Certifier.NoQuorum.selector);
        VM.warp(DEADLINE);
        c.orderBook.sweep(t.order);
        _assertRefused(_edges(0, 3), Certifier.TooLate.selector);
    }

    function _sell(uint16 holders) private {
        t = peers.trade(peers.hold(edges, holders));
        peers.open(t, EDGE_AGENT);
        batch.push(peers.receipt(t, 700));
        digest = keccak256(abi.encodePacked(batch));
    }

    function _certify(address[] memory signers) private {
        peers.certify(t, digest, digest, signers);
    }

    function _assertRefused(address[] memory signers, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        _certify(signers);
    }

    function _assertHeldBack(uint64 delivered) private {
        VM.expectPartialRevert(TradeEscrow.NotCertified.selector);
        peers.redeem(t, delivered, batch);
    }

    function _assertPaid() private {
        peers.redeem(t, 700, batch);
        VM.assertEq(c.vault.balanceOf(RIVAL), FUNDS + 700);
    }

    function _edges(uint256 from, uint256 count) private view returns (address[] memory some) {
        some = new address[](count);
        for (uint256 i = 0; i < count; ++i) {
            some[i] = edges[from + i];
        }
    }
}
