/** The paper's tables, from the folders of several searches. */
@NullMarked
package org.cnftune.app.paper;

import org.jspecify.annotations.NullMarked;
