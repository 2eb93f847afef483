/** Decision trees and random forests: grown by Tribuo, kept and walked as flat arrays. */
@NullMarked
package org.cnftune.app.forest;

import org.jspecify.annotations.NullMarked;
