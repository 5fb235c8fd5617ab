// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// @title The market's one EIP-712 domain, and the check of every signature made in it.
contract Notary is EIP712("Edgepact", "1") {
    /// @dev Enough for a multisig or a passkey, and too little for a wallet to starve a batch.
    uint256 private constant WALLET_GAS = 500_000;

    error BadSignature(address signer);

    /// @notice Reverts unless `signer` signed `structHash`, with its key or by ERC-1271.
    /// @dev The key is tried first even if the account has code. Otherwise a signer could void all
    /// that it has signed by giving its account code under EIP-7702.
    function check(address signer, bytes32 structHash, bytes calldata signature) external view {
        bytes32 digest = _hashTypedDataV4(structHash);
        (address recovered, ECDSA.RecoverError failure,) = ECDSA.tryRecoverCalldata(digest, signature);
        if (failure == ECDSA.RecoverError.NoError && recovered == signer) return;
        if (signer.code.length > 0) {
            try IERC1271(signer).isValidSignature{gas: WALLET_GAS}(digest, signature) returns (
                bytes4 answer
            ) {
                if (answer == IERC1271.isValidSignature.selector) return;
            } catch {
                revert BadSignature(signer);
            }
        }
        revert BadSignature(signer);
    }
}
