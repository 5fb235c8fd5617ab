// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Grant, Kind, Pact} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Base, REGISTRATION_ENDS, REVERTING_CODE} from "../Base.sol";
import {DEPOSIT, EDGE, Parties, PROVIDER_AGENT, RENT, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {Wallet} from "../mocks/Wallet.sol";
import {deploy, VM} from "../Vm.sol";

contract NotaryTest is Base {
    bytes32 private constant MESSAGE = keccak256("message");
    uint256 private constant CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141;

    function testFuzz_SignatureBindsSignerAndMessage(bytes32 message) external {
        bytes memory signature = parties.sign(EDGE, message);
        c.notary.check(EDGE, message, signature);
        _assertRefused(RIVAL, message, signature);
        _assertRefused(EDGE, ~message, signature);
    }

    function test_SignatureFromAnotherChainIsRefused() external {
        bytes memory signature = parties.sign(EDGE, MESSAGE);
        VM.chainId(1);
        _assertRefused(EDGE, MESSAGE, signature);
    }

    function test_SignatureFromAnotherDeploymentIsRefused() external {
        Parties elsewhere = Parties(deploy("Parties", abi.encode(address(0))));
        _assertRefused(EDGE, MESSAGE, elsewhere.sign(EDGE, MESSAGE));
    }

    function test_NobodySignsForTheZeroAddress() external {
        _assertRefused(address(0), MESSAGE, new bytes(65));
    }

    /// @dev An edge must refuse these too, or it would count receipts that it cannot post.
    function test_SignatureWithHighSIsRefused() external {
        bytes memory signature = parties.sign(EDGE, MESSAGE);
        (bytes32 r, uint256 s) = abi.decode(signature, (bytes32, uint256));
        _assertRefused(EDGE, MESSAGE, abi.encodePacked(r, CURVE_ORDER - s, 55 - uint8(signature[64])));
    }

    function test_KeyStillBindsAnAccountThatGainedCode() external {
        Pact memory holding = _pact(Kind.Holding);
        VM.etch(PROVIDER_AGENT, REVERTING_CODE);
        parties.register(holding);
        parties.accept(holding);
        _assertOutcome(RENT, 0);
    }

    function test_ContractWalletSignsOnlyThroughItsOwner() external {
        address wallet = _wallet();
        c.notary.check(wallet, MESSAGE, parties.sign(wallet, MESSAGE));
        _assertRefused(wallet, MESSAGE, parties.sign(STRANGER, MESSAGE));
    }

    function test_ContractWalletHasHalfAMillionGas() external {
        c.notary.check(deploy("GasBurner", abi.encode(499_000)), MESSAGE, "");
        _assertRefused(deploy("GasBurner", abi.encode(500_000)), MESSAGE, "");
    }

    function test_ContractThatRevertsOrAnswersNothingSignsNothing() external {
        VM.etch(STRANGER, REVERTING_CODE);
        _assertRefused(STRANGER, MESSAGE, "");

        VM.etch(STRANGER, hex"00"); // STOP
        VM.expectRevert();
        c.notary.check(STRANGER, MESSAGE, "");
    }

    function test_ContractWalletEarnsAsAnEdge() external {
        address wallet = _wallet();
        parties.fund(wallet, DEPOSIT);
        Pact memory task = _pact(Kind.Task);
        task.edge = task.edgeAgent = wallet;
        parties.register(task);
        parties.settle(task, 700);
        VM.assertEq(c.vault.balanceOf(wallet), DEPOSIT + 700);
    }

    /// @dev A wallet can disown a signature, so its receipt is safe to claim only once it is posted.
    function test_ContractWalletCannotTakeBackAPostedReceipt() external {
        Pact memory task = _registered(Kind.Task);
        Grant memory grant = parties.grant(task, 1);
        grant.terminal = _wallet();
        parties.post(task, grant, PROVIDER_AGENT, parties.receipt(grant, 700), grant.terminal);
        Wallet(grant.terminal).setOwner(STRANGER);

        VM.warp(REGISTRATION_ENDS);
        parties.claim(task, 700);
        c.delivery.close(task);
        _assertOutcome(700, 0);
    }

    function _wallet() private returns (address wallet) {
        wallet = deploy("Wallet", "");
        Wallet(wallet).setOwner(VM.addr(100));
        parties.setKey(wallet, 100);
    }

    function _assertRefused(address signer, bytes32 message, bytes memory signature) private {
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.notary.check(signer, message, signature);
    }
}
