/** Reading and writing text and JSON files. */
@NullMarked
package org.cnftune.files;

import org.jspecify.annotations.NullMarked;
