// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Certifier} from "../../src/Certifier.sol";
import {Standing} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Registry} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {DEADLINE, REGISTRATION_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {EDGE, EDGE_AGENT, FIRST_SLOT, FUNDS, RIVAL} from "../fixtures/Parties.sol";
import {LIMIT} from "../fixtures/Peers.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

uint40 constant TERM = 700;

contract StandingTradeTest is PeersBase {
    Standing private s;

    function setUp() public override {
        super.setUp();
        s = Standing(peers.trade(order), FIRST_SLOT + TERM, 0);
    }

    function testFuzz_PaysOnceAtAnyTimeOfItsTerm(uint64 delivered, uint8 slots) external {
        delivered %= uint64(2 * LIMIT);
        _wait(slots * SLOT);
        _open();
        _wait(slots * SLOT);
        _redeem(delivered);
        _assertPaid(delivered < LIMIT ? delivered : LIMIT);

        VM.expectPartialRevert(TradeEscrow.TradeNotOpen.selector);
        _redeem(delivered + 1);
        VM.expectPartialRevert(TradeEscrow.SlotTaken.selector);
        _open();
    }

    function test_ExpiresOnlyAfterItsLastSlot() external {
        _open();
        VM.warp(DEADLINE + TERM * SLOT - 1);
        VM.expectPartialRevert(TradeEscrow.TooEarly.selector);
        c.trades.expireStanding(s);
        VM.expectPartialRevert(TradeEscrow.TradeNotOpen.selector);
        c.trades.expire(s.trade);
        _wait(1);
        c.trades.expireStanding(s);
        _assertPaid(0);
    }

    function test_OpensOnlyInTimeAndForABoundedTerm() external {
        VM.warp(REGISTRATION_ENDS + TERM * SLOT);
        VM.expectPartialRevert(TradeEscrow.TooLate.selector);
        _open();
        s.lastSlot = FIRST_SLOT + uint40(90 days / SLOT) + 1;
        VM.expectPartialRevert(TradeEscrow.BadTerm.selector);
        _open();
        s.lastSlot = FIRST_SLOT - 1;
        VM.expectPartialRevert(TradeEscrow.BadTerm.selector);
        _open();
    }

    function test_NeitherSideSignsForTheOther() external {
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.openStanding(s, RIVAL);
        _open();
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.redeemStanding(s, 700, RIVAL, RIVAL);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        peers.redeemStanding(s, 1, EDGE_AGENT, EDGE_AGENT);
    }

    function test_RevokedAgentPaysWhatIsLockedAndLocksNoMoreAfterAWindow() external {
        _open();
        VM.prank(EDGE);
        c.registry.revoke(EDGE_AGENT);
        VM.warp(REGISTRATION_ENDS);
        _redeem(700);
        _assertPaid(700);
        ++s.lastSlot;
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        _open();
    }

    function test_NamedValidatorsHastenThePayment() external {
        address[] memory named = peers.enlist(4);
        s.validators = keccak256(abi.encodePacked(named));
        _open();
        VM.expectPartialRevert(TradeEscrow.NotCertified.selector);
        _redeem(700);

        address[] memory signers = new address[](3);
        VM.expectPartialRevert(Certifier.OtherValidators.selector);
        peers.certifyStanding(s, 700, signers, new address[](0));
        VM.expectPartialRevert(Certifier.NoQuorum.selector);
        peers.certifyStanding(s, 700, named, new address[](0));
        (signers[0], signers[1], signers[2]) = (named[0], named[1], RIVAL);
        VM.expectPartialRevert(Certifier.NotAValidator.selector);
        peers.certifyStanding(s, 700, named, signers);
        signers[2] = named[3];
        peers.certifyStanding(s, 700, named, signers);

        VM.expectPartialRevert(TradeEscrow.NotCertified.selector);
        _redeem(701);
        _redeem(700);
        _assertPaid(700);
    }

    function test_NeedsNoCertificateOnceItHasStoodForAWindow() external {
        s.validators = "silent";
        _open();
        VM.warp(REGISTRATION_ENDS);
        _redeem(700);
        _assertPaid(700);
    }

    function _open() private {
        peers.openStanding(s, EDGE_AGENT);
    }

    function _redeem(uint64 delivered) private {
        peers.redeemStanding(s, delivered, EDGE_AGENT, RIVAL);
    }

    function _assertPaid(uint256 paid) private view {
        (, uint96 spent,,) = c.registry.agents(EDGE, EDGE_AGENT);
        VM.assertEq(spent, paid, "spent");
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - paid, "buyer");
        VM.assertEq(c.vault.balanceOf(RIVAL), FUNDS + paid, "seller");
    }
}
